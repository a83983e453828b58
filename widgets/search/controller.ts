import { defineWidget, type LoadContext } from 'mullion/widget'

interface Options {
  collection: string
  limit: number
  site: boolean
}

export default defineWidget({
  async load({ options, size, content, params, link }: LoadContext<Options>) {
    const { collection } = options
    const pages = options.site ? await content.pages.ofSite() : content.pages
    const words = params.q?.trim() ?? ''
    const short = size === 'small' || size === 'wide'
    const { items, more } = await pages.search(words, {
      collection,
      limit: short ? Math.min(options.limit, 3) : options.limit,
    })
    const { search } = await pages.urls(collection)
    return {
      action: link(),
      words,
      results: items.map(({ title, url, snippet }) => ({ title, url, snippet: size === 'small' ? [] : snippet })),
      none: words !== '' && items.length === 0,
      all_url: more && `${search}?${new URLSearchParams({ q: words, ...(collection && { collection }) })}`,
    }
  },
})
