import { defineWidget, type LoadContext, type Size } from 'mullion/widget'
import { merge } from './merge.js'

interface Options {
  urls: string[]
  limit: number
  summaries: boolean
}

const ROOM: Record<Size, number> = { small: 3, wide: 4, tall: 100, full: 100 }

export default defineWidget({
  async load({ options, size, feed, sources, format, now }: LoadContext<Options>) {
    const copies = await Promise.all([...new Set(options.urls)].map((url) => feed(url)))
    const feeds = copies.flatMap(({ value, host }) => (value ? { ...value, title: value.title || host } : []))
    const several = copies.length > 1
    const items = merge(feeds)
      .slice(0, Math.min(options.limit, ROOM[size]))
      .map(({ item, from }) => ({
        ...item,
        summary: options.summaries ? item.summary : '',
        source: several ? from.title : null,
        age: item.date && format.relative(item.date, now),
        when: item.date && format.dateTime(item.date),
      }))
    return {
      items,
      any: items.length > 0,
      unset: copies.length === 0,
      site: several || !feeds[0]?.url ? null : { title: feeds[0].title, url: feeds[0].url },
      sources: sources(copies),
    }
  },
})
