import { defineWidget, type LoadContext } from 'mullion/widget'

interface Options {
  url: string
  height: number | null
  ask_first: boolean
}

export default defineWidget({
  load(context: LoadContext<Options>) {
    const { options, site, may, params, format, t } = context
    const url = URL.parse(options.url ?? '')
    const isWeb = url?.protocol === 'https:' || url?.protocol === 'http:'
    if (url && isWeb && site.embedHosts.includes(url.host)) {
      const { host } = url
      const ask = options.ask_first && !params.show
      return {
        page: { url: url.href, host },
        ask: ask && { url: context.link({ show: 1 }), words: t('ask', { host }) },
      }
    }

    const allowed =
      site.embedHosts.length > 0 ? t('allowed', { hosts: format.list(site.embedHosts) }) : t('none_allowed')
    return {
      reason: url ? t('refused', { host: url.host || url.protocol }) : t('unset'),
      allowed: may.edit && allowed,
      admin_url: may.edit && context.viewer?.admin && context.url('/admin'),
    }
  },
})
