import type { Touched } from '../driver.js'

/** Topics share these by hash. Two that share one cost each other a reload, and never a wrong answer. */
const SLOTS = 2 ** 20

/** When each topic was last touched, by a count of writes. Its size is fixed, and no entry is ever looked for. */
export interface Touches {
  /** The number of writes so far. */
  count: number
  touch(touched: Touched): void
  touchedSince(slots: Iterable<number>, count: number): boolean
}

export function createTouches(): Touches {
  const lastTouched = new Float64Array(SLOTS)
  let everythingTouched = 0
  const touches: Touches = {
    count: 0,
    touch(touched) {
      touches.count++
      if (touched === 'everything') everythingTouched = touches.count
      else for (const topic of touched) lastTouched[slotOf(topic)] = touches.count
    },
    touchedSince(slots, count) {
      if (count === touches.count) return false
      if (everythingTouched > count) return true
      for (const slot of slots) if ((lastTouched[slot] as number) > count) return true
      return false
    },
  }
  return touches
}

/** FNV-1a, with its high bits folded in. */
export function slotOf(topic: string): number {
  let hash = 0x811c9dc5
  for (let index = 0; index < topic.length; index++) hash = Math.imul(hash ^ topic.charCodeAt(index), 0x01000193)
  return (hash ^ (hash >>> 20)) & (SLOTS - 1)
}
