import type { Listing, ListQuery } from '../../kit/community.js'

const LONGEST = 100

/** Each list is read and cached at this one length, whatever a widget's limit. The extra row tells that there are more. */
export const ROWS_KEPT = LONGEST + 1

export function listing<Row, Item>(
  rows: readonly Row[],
  { limit = 10 }: ListQuery,
  describe: (row: Row) => Item,
): Listing<Item> {
  const length = Math.max(0, Math.min(limit, LONGEST))
  return { items: rows.slice(0, length).map(describe), more: rows.length > length }
}
