import type { Feed, FeedItem } from 'mullion/widget'

interface Entry {
  item: FeedItem
  from: Feed
}

/** One feed keeps its own order. Several go newest first, and what an earlier feed links to is not shown again. */
export function merge(feeds: Feed[]): Entry[] {
  const linked = new Set<string | null>()
  const entries = feeds.flatMap((from) => {
    const fresh = from.items.filter(({ url }) => url === null || !linked.has(url))
    for (const { url } of fresh) linked.add(url)
    return dated(fresh).map((entry) => ({ ...entry, from }))
  })
  return feeds.length > 1 ? entries.sort((a, b) => b.at - a.at) : entries
}

/** An item with no date stays next to its neighbour. A feed with no dates at all comes last. */
function dated(items: FeedItem[]): { item: FeedItem; at: number }[] {
  let date = items.find((item) => item.date)?.date
  return items.map((item) => {
    date = item.date ?? date
    return { item, at: date ? Date.parse(date) : Number.MIN_SAFE_INTEGER }
  })
}
