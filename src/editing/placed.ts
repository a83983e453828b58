import type { Reader } from '../store/types.js'

/** How many widgets of one definition are placed, in all layers together. */
export function countPlaced(reader: Reader, name: string): Promise<number> {
  return reader.db.widget.count({ where: { name, deletedAt: null } })
}
