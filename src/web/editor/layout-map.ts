import type { Row, Slot } from '../../arrangement/types.js'

/** For editor/map.mustache, which draws rows in small. `cell` gives a slot its words, or makes it a button. */
export function mapOf(rows: readonly Row[], cell?: (slot: Slot) => object): object {
  return {
    rows: rows.map(({ kind, slots }) => ({ kind, cells: slots.map((slot) => ({ size: slot.size, ...cell?.(slot) })) })),
  }
}
