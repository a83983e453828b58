import { defineWidget, type LoadContext, type PageQuery, type Size } from 'mullion/widget'

interface Options {
  collection: string
  tag: string
  category: string
  author: string
  order: 'collection' | NonNullable<PageQuery['order']>
  limit: number
  summaries: boolean
  paging: boolean
  site: boolean
}

const ROOM: Record<Size, number> = { small: 3, wide: 3, tall: 100, full: 100 }

export default defineWidget({
  async load({ options, size, content, params, link, t }: LoadContext<Options>) {
    const { collection, tag, category, author, order } = options
    const pages = options.site ? await content.pages.ofSite() : content.pages
    const paging = options.paging && size !== 'small'
    const { items, page, pageCount, previous, next } = await pages.list({
      ...{ collection, tag, category, author },
      order: order === 'collection' ? undefined : order,
      limit: Math.min(options.limit, ROOM[size]),
      at: paging ? params : undefined,
      summaries: options.summaries && size !== 'small',
    })
    const urls = await pages.urls(collection)
    return {
      items: items.map(({ metadata: _, summary = '', excerpt = '', ...card }) => ({
        ...card,
        summary: summary.replace(/<(\/?)h[2-6]/g, '<$1h4'),
        excerpt,
      })),
      any: items.length > 0,
      filtered: Boolean(tag || category || author),
      pager: paging &&
        pageCount > 1 && {
          previous_url: previous && link(previous),
          next_url: next && link(next),
          position: t('position', { page, count: pageCount }),
        },
      all_url: urls.index,
      new_url: urls.write,
    }
  },
})
