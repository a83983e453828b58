/** Both databases take this many rows, or ids, in one statement. */
const ROWS_A_STATEMENT = 500

export function batchesOf<Item>(items: readonly Item[], size = ROWS_A_STATEMENT): Item[][] {
  const count = Math.ceil(items.length / size)
  return Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size))
}
