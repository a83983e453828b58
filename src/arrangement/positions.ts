import { BASE_62_DIGITS, generateKeyBetween } from 'fractional-indexing'
import type { Level, Position } from './types.js'

export const DEPTH: Record<Level, number> = { site: 0, group: 1, user: 2 }

export type Order = Pick<Position, 'rank' | 'key'>

/** A gap between two neighbours, either of which may be missing, and the rank to take in it. */
export interface Gap {
  rank: number
  before?: Order
  after?: Order
}

/** The slot plays no part, so two widgets keep their order in whichever slot they meet. */
export function compareOrder(a: Order, b: Order): number {
  return a.rank - b.rank || (a.key < b.key ? -1 : Number(a.key > b.key))
}

/**
 * An order inside the gap. `noise` is random letters and digits, which keep two layers that fill the same gap from
 * choosing the same key. `band` numbers the slot: each starts in a range of keys of its own, so that the widgets of a
 * slot that is gone stay together, behind those of the slot that takes them in.
 */
export function orderIn({ rank, before, after }: Gap, band: number, noise: string): Order {
  const low = before?.rank === rank ? before.key : null
  const high = after?.rank === rank ? after.key : null
  let key = low === null && high === null ? `c${BASE_62_DIGITS[band] ?? 'z'}V0` : generateKeyBetween(low, high)
  while (high?.startsWith(key)) key = low === null ? generateKeyBetween(null, key) : generateKeyBetween(key, high)
  return { rank, key: key + jitter(noise) }
}

/** Whether a key from outside is one that others can be placed next to. */
export function isKey(key: string): boolean {
  if (!/^[A-Za-z][0-9A-Za-z]+$/.test(key)) return false
  try {
    generateKeyBetween(key, null)
    return true
  } catch {
    return false
  }
}

/** A key may not end in a zero. */
function jitter(noise: string): string {
  return noise.slice(0, 5).replace(/0$/, '1')
}
