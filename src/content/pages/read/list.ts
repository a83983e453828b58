import type { PageListing, PageQuery, Turn } from '../../../kit/pages.js'
import type { Reader } from '../../../store/types.js'
import { type Collection, sortOf } from '../collections.js'
import { type Brief, listIdOf } from '../rows.js'
import { columnOf, type Sort } from '../text/sort-keys.js'
import { readStretch, type Selection, type Stretch } from './entries.js'
import { selectPages } from './select.js'
import { kept, narrowTo, type Shelf } from './shelf.js'

export const LONGEST_LIST = 500
const AROUND = 2
/** Up to this many rows from either end are counted off. Further in, a link names the row to start from. */
const SHALLOW = 500

const ORDERS: Record<NonNullable<PageQuery['order']>, Sort> = {
  newest: { by: 'date', descending: true },
  oldest: { by: 'date', descending: false },
  title: { by: 'title', descending: false },
}

export type Listed = Omit<PageListing, 'items'> & { rows: Brief[] }

interface Paging extends Pick<Stretch, 'column' | 'descending'> {
  size: number
  total: number
}

/** One page of a list. A number past the end gives the last one. */
export async function listRows(shelf: Shelf, query: PageQuery): Promise<Listed> {
  const { only } = shelf
  const { total, ...selection } = await selectPages(shelf, query)
  const { by, descending } = query.order ? ORDERS[query.order] : only ? sortOf(only) : ORDERS.newest
  const size = within(query.limit ?? only?.pageSize ?? 10, LONGEST_LIST)
  const paging = { column: columnOf(by), descending, size, total }
  const pageCount = Math.max(1, Math.ceil(total / size))
  const page = within(Number(query.at?.page), pageCount)
  const from = isDeep(paging, page) ? query.at?.from : undefined
  const rows = await kept(shelf, ['list', selection, paging, page, from], (reader) =>
    readPage(reader, selection, paging, page, from),
  )

  const turn = (to: number): Turn => ({
    page: String(to),
    ...(isDeep(paging, to) && rows[0] && { from: `${page}.${rows[0].id}` }),
  })
  const near = Array.from({ length: 2 * AROUND + 1 }, (_, step) => within(page - AROUND + step, pageCount))
  return {
    ...{ rows, total, page, pageCount },
    previous: page > 1 ? turn(page - 1) : null,
    next: page < pageCount ? turn(page + 1) : null,
    navigation: [...new Set([1, ...near, pageCount])].map(turn),
  }
}

/** By date, the next page is the newer one. In any other order it is the one that follows. */
export function neighbourOf(
  shelf: Shelf,
  collection: Collection,
  pageId: string,
  side: 'previous' | 'next',
): Promise<Brief | null> {
  const { by, descending } = sortOf(collection)
  const forwards = by !== 'date' && descending
  const stretch = {
    column: columnOf(by),
    descending: side === 'next' ? forwards : !forwards,
    from: pageId,
    skip: 1,
    take: 1,
  }
  return kept(narrowTo(shelf, collection), ['neighbour', stretch], async (reader) => {
    const [row] = await readStretch(reader, { within: [listIdOf(collection.id, 'all')], alsoIn: [] }, stretch)
    return row ?? null
  })
}

async function readPage(
  reader: Reader,
  selection: Selection,
  paging: Paging,
  page: number,
  mark = '',
): Promise<Brief[]> {
  const { column, descending, size, total } = paging
  const forwards = (skip: number, take: number, from?: string): Promise<Brief[]> =>
    readStretch(reader, selection, { column, descending, from, skip, take })
  const backwards = async (skip: number, take: number, from?: string): Promise<Brief[]> =>
    (await readStretch(reader, selection, { column, descending: !descending, from, skip, take })).reverse()

  const [, marked, from] = /^(\d+)\.(\w{1,32})$/.exec(mark) ?? []
  const steps = page - Number(marked)
  if (Math.abs(steps) <= AROUND) {
    const rows = await (steps >= 0
      ? forwards(steps * size, size, from)
      : backwards((-steps - 1) * size + 1, size, from))
    if (rows.length > 0) return rows
  }
  const before = (page - 1) * size
  const after = Math.max(0, total - before - size)
  return before <= after ? forwards(before, size) : backwards(after, total - before - after)
}

function isDeep({ size, total }: Paging, page: number): boolean {
  return (page - 1) * size > SHALLOW && total - page * size > SHALLOW
}

export function within(number: number, most: number): number {
  return Math.max(1, Math.min(Math.trunc(number) || 1, most))
}
