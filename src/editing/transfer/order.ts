import { compareOrder, DEPTH, isKey, type Order, orderIn } from '../../arrangement/positions.js'
import type { Level, Position } from '../../arrangement/types.js'
import { Problem } from '../../problem.js'

/** A position's rank and key as one word of the file. */
export function writeOrder({ rank, key }: Order): string {
  return `${rank}/${key}`
}

/** A rank from a higher layer's file is brought within this layer's, or it would get ahead of what people put first. */
export function readOrder(text: string, level: Level): Order {
  const [, rank, key] = /^(-?\d)\/(.+)$/.exec(text) ?? []
  if (!key || !isKey(key)) throw new Problem('invalid', 'editing.import.bad_order', undefined, { field: 'order' })
  const depth = DEPTH[level]
  return { rank: Math.max(0 - depth, Math.min(depth, Number(rank))) || 0, key }
}

export interface Listed {
  slot: string
  order?: Order
}

/**
 * Gives the position of each widget of a file, when called for them in turn. Within a slot the file's own sequence
 * holds. A written order is kept wherever it agrees with that, so that a widget stays where it was among other layers'.
 */
export function positioner(
  listed: readonly Listed[],
  end: (slot: string) => Position,
  noise: () => string,
): (entry: Listed) => Position {
  const latest = new Map<string, Order>()
  return (entry) => {
    const { slot } = entry
    const before = latest.get(slot)
    const follows = ({ order }: Listed): boolean => order !== undefined && (!before || compareOrder(before, order) < 0)
    const after = listed.slice(listed.indexOf(entry)).find((each) => each.slot === slot && follows(each))?.order
    const neighbour = before ?? after

    let order: Order = end(slot)
    if (entry.order && follows(entry)) order = entry.order
    else if (neighbour) order = orderIn({ rank: neighbour.rank, before, after }, 0, noise())
    latest.set(slot, order)
    return { slot, rank: order.rank, key: order.key }
  }
}
