import type { Card } from '../../accounts/cards.js'
import type { Paged } from '../../accounts/paging.js'
import { avatarOf } from '../../content/avatar.js'
import type { Urls } from '../../urls.js'

type ListQuery = Record<string, string | undefined>

/** For the partials `people/search`, `people/empty` and `people/pager`. */
export function describeList(url: Urls, path: string, query: ListQuery, { items, next }: Paged<unknown>): object {
  const { q = '', after, ...filters } = query
  return {
    q,
    action: url(path),
    kept: Object.entries(filters).flatMap(([name, value]) => (value ? { name, value } : [])),
    empty: items.length === 0,
    paged: Boolean(after || next),
    firstUrl: after && url(path, { ...filters, q }),
    nextUrl: next && url(path, { ...filters, q, after: next }),
  }
}

/** For the partial `people/name`. Empty details are left out. */
export function describeCard(url: Urls, card: Card, details: string[]): object {
  const { id, name, title, path } = card
  return { id, name, title, href: url(path), avatar: avatarOf(url, card), details: details.filter(Boolean) }
}
