import type { Term } from '../../../kit/pages.js'
import { Prisma } from '../../../store/types.js'
import { type TermKind, termPath } from '../paths.js'
import { listIdOf } from '../rows.js'
import { termKeyOf } from '../text/names.js'
import { within } from './list.js'
import { kept, type Shelf } from './shelf.js'

const MOST_TERMS = 1000

/** The most used tags or categories, by name. */
export async function listTerms(shelf: Shelf, kind: TermKind, limit = MOST_TERMS): Promise<Term[]> {
  const ids = shelf.collections.map(({ id }) => id)
  if (ids.length === 0) return []
  const terms = await kept(
    shelf,
    ['terms', kind, limit],
    ({ db }) =>
      db.$queryRaw<{ name: string; total: bigint }[]>`
      SELECT min("name") AS "name", sum("count") AS "total" FROM "PageList"
      WHERE "collectionId" IN (${Prisma.join(ids)}) AND "kind" = ${kind}
      GROUP BY "key" ORDER BY "total" DESC, min("id") LIMIT ${within(limit, MOST_TERMS)}`,
  )
  const { compare } = new Intl.Collator(shelf.locale.language, { numeric: true })
  return terms
    .toSorted((a, b) => compare(a.name, b.name))
    .map(({ name, total }) => ({ ...linkTerm(shelf, kind, name), count: Number(total) }))
}

/** In any letter case. Undefined if no page has it. */
export async function findTerm(shelf: Shelf, kind: TermKind, name: string): Promise<Term | undefined> {
  const key = termKeyOf(name)
  const lists = await kept(shelf, ['term', kind, key], ({ db }) =>
    db.pageList.findMany({ where: { id: { in: shelf.collections.map(({ id }) => listIdOf(id, kind, key)) } } }),
  )
  const count = lists.reduce((sum, list) => sum + list.count, 0)
  return lists[0] && { ...linkTerm(shelf, kind, lists[0].name), count }
}

export function linkTerm({ url, owner, only }: Shelf, kind: TermKind, name: string): Omit<Term, 'count'> {
  return { name, url: url(termPath(owner, kind, name), { collection: only?.name }) }
}
