import type { Term } from '../../../kit/pages.js'
import { type TermKind, termPath } from '../paths.js'
import { listIdOf } from '../rows.js'
import { termKeyOf } from '../text/names.js'
import { within } from './list.js'
import { kept, type Shelf } from './shelf.js'

const MOST_TERMS = 1000

/** The most used tags or categories, by name. */
export async function listTerms(shelf: Shelf, kind: TermKind, limit = MOST_TERMS): Promise<Term[]> {
  const lists = await kept(shelf, ['terms', kind], ({ db }) =>
    db.pageList.findMany({
      where: { kind, collectionId: { in: shelf.collections.map(({ id }) => id) } },
      orderBy: [{ count: 'desc' }, { id: 'asc' }],
      select: { key: true, name: true, count: true },
      take: 5 * MOST_TERMS,
    }),
  )
  const { compare } = new Intl.Collator(shelf.locale.language, { numeric: true })
  return [...sumByKey(lists).values()]
    .sort((a, b) => b.count - a.count || compare(a.name, b.name))
    .slice(0, within(limit, MOST_TERMS))
    .sort((a, b) => compare(a.name, b.name))
    .map(({ name, count }) => ({ ...linkTerm(shelf, kind, name), count }))
}

/** In any letter case. Undefined if no page has it. */
export async function findTerm(shelf: Shelf, kind: TermKind, name: string): Promise<Term | undefined> {
  const key = termKeyOf(name)
  const lists = await kept(shelf, ['term', kind, key], ({ db }) =>
    db.pageList.findMany({ where: { id: { in: shelf.collections.map(({ id }) => listIdOf(id, kind, key)) } } }),
  )
  const term = sumByKey(lists).get(key)
  return term && { ...linkTerm(shelf, kind, term.name), count: term.count }
}

export function linkTerm({ url, owner, only }: Shelf, kind: TermKind, name: string): Omit<Term, 'count'> {
  return { name, url: url(termPath(owner, kind, name), { collection: only?.name }) }
}

function sumByKey(lists: { key: string; name: string; count: number }[]): Map<string, Omit<Term, 'url'>> {
  const terms = new Map<string, Omit<Term, 'url'>>()
  for (const { key, name, count } of lists) {
    const earlier = terms.get(key)
    terms.set(key, { name: earlier?.name ?? name, count: count + (earlier?.count ?? 0) })
  }
  return terms
}
