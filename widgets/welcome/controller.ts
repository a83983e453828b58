import { defineWidget, type LoadContext } from 'mullion/widget'

const STEPS = {
  admin: { arrange: '/?edit=site', brand: '/admin', invite: '/admin/users' },
  member: { personalise: '/dashboard?edit=user', profile: '/settings/profile', groups: '/groups' },
  visitor: { sign_in: '/login' },
}

export default defineWidget({
  load({ options, content, may, site, markdown, t, url }: LoadContext<{ text: string; steps: boolean }>) {
    const role = content.manages ? 'admin' : may.signedIn ? 'member' : 'visitor'
    const steps = Object.entries(options.steps ? STEPS[role] : {}).map(([step, path]) => ({
      href: url(path),
      label: t(`step.${step}.label`),
      hint: t(`step.${step}.hint`),
    }))
    return { html: markdown(options.text).trim(), greeting: t(`greeting.${role}`, { site: site.name }), steps }
  },
})
