import { defineWidget, type LoadContext, type Size } from 'mullion/widget'

interface Options {
  kind: 'tags' | 'categories'
  collection: string
  limit: number
  site: boolean
}

const ROOM: Record<Size, number> = { small: 10, wide: 24, tall: 200, full: 200 }

export default defineWidget({
  async load({ options, size, content, format, t }: LoadContext<Options>) {
    const { kind, collection } = options
    const pages = options.site ? await content.pages.ofSite() : content.pages
    const terms = await pages[kind]({ collection, limit: Math.min(options.limit, ROOM[size]) })
    const most = Math.max(...terms.map(({ count }) => count))
    const urls = await pages.urls(collection)
    return {
      terms: terms.map((term) => ({
        ...term,
        figure: format.number(term.count),
        share: (term.count / most).toFixed(2),
      })),
      any: terms.length > 0,
      all: t(`all.${kind}`),
      all_url: urls[kind],
      nothing: t(`empty.${kind}`),
      new_url: urls.write,
    }
  },
})
