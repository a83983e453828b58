import { defineWidget, type LoadContext } from 'mullion/widget'

export default defineWidget({
  async load({ content, format, owner, url, t }: LoadContext) {
    const { createdAt, ...profile } = await content.profile()
    const date = createdAt && format.date(createdAt, { month: 'long', year: 'numeric' })
    const settings = owner.kind === 'user' ? url('/settings/profile') : content.ownerUrl('/settings')
    return {
      ...profile,
      website_label: profile.website.replace(/^(https?:\/\/(www\.)?|mailto:)|\/$/g, ''),
      since: date && t(`since.${profile.kind}`, { date }),
      audience: t(`audience.${profile.visibility}`),
      settings_url: content.manages ? settings : null,
    }
  },
})
