import { defineWidget, type LoadContext } from 'mullion/widget'

export default defineWidget({
  async load({ content, format, t }: LoadContext) {
    const { createdAt, ...profile } = await content.profile()
    const date = createdAt && format.date(createdAt, { month: 'long', year: 'numeric' })
    return {
      ...profile,
      website_label: profile.website.replace(/^(https?:\/\/(www\.)?|mailto:)|\/$/g, ''),
      since: date && t(`since.${profile.kind}`, { date }),
      audience: t(`audience.${profile.visibility}`),
      settings_url: content.manages ? content.ownerUrl('/settings') : null,
    }
  },
})
