import { z } from 'zod'
import { foldAccents } from '../text/fold.js'

const PAGE_SIZE = 48
const MOST_WORDS = 8

export const searchSchema = z.object({
  q: z.string().trim().max(200).optional().describe('Words that a name must all contain'),
  after: z.string().max(2000).optional().describe('The `next` of the page before'),
})

export type Search = z.output<typeof searchSchema>

export interface Paged<Item> {
  items: Item[]
  /** Where the next page starts, if there is one. */
  next?: string
}

/** One more than is shown, to learn whether a next page exists. */
export const TAKE = PAGE_SIZE + 1

/** A page starts at a place in the index rather than at an offset, so the last one costs what the first does. */
export function matching({ q = '', after }: Search): { AND: { searchName: { contains?: string; gt?: string } }[] } {
  // Prisma does not escape the wildcards of LIKE, so they only separate words.
  const words = foldAccents(q)
    .split(/[\s@%_\\]+/)
    .filter(Boolean)
    .slice(0, MOST_WORDS)
  const conditions = [...words.map((word) => ({ contains: word })), ...(after ? [{ gt: after }] : [])]
  return { AND: conditions.map((searchName) => ({ searchName })) }
}

export function pageOf<Row, Item>(rows: Row[], placeOf: (row: Row) => string, toItem: (row: Row) => Item): Paged<Item> {
  const last = rows.length > PAGE_SIZE ? rows[PAGE_SIZE - 1] : undefined
  return { items: rows.slice(0, PAGE_SIZE).map(toItem), next: last && placeOf(last) }
}
