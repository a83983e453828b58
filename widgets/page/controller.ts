import { defineWidget, type LoadContext } from 'mullion/widget'

interface Options {
  page: string
  summary: boolean
  site: boolean
}

export default defineWidget({
  async load({ options, size, content }: LoadContext<Options>) {
    const pages = options.site ? await content.pages.ofSite() : content.pages
    const page = options.page ? await pages.get(options.page) : undefined
    if (!page) return { shown: null, chosen: options.page !== '' }

    const short = size === 'small' || size === 'wide'
    const whole = !short && !options.summary
    const html = belowTheTitle(whole ? page.content : page.summary)
    return {
      shown: {
        title: page.title,
        url: page.url,
        html: short ? '' : html,
        excerpt: short ? page.excerpt : '',
        more: !whole,
        change_url: page.editUrl,
      },
    }
  },
})

/** The frame's title is an h2, and the page's an h3. */
function belowTheTitle(html: string): string {
  return html.replace(/<(\/?)h([2-6])/g, (_, slash, level) => `<${slash}h${Math.min(6, Number(level) + 2)}`)
}
