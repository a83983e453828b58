import { MINUTE_MS } from '../durations.js'

const LONGEST_BACK_OFF_MS = 6 * 60 * MINUTE_MS
const LONGEST_RETRY_AFTER_MS = 7 * 24 * 60 * MINUTE_MS

/** No source is asked twice within this time. */
export const SHORTEST_GAP_MS = MINUTE_MS

/** A claim outlasts any attempt, and runs out soon after the process that holds it has died. */
export const CLAIM_MS = 45_000
/** When a fixed copy is to be asked for. */
export const NEVER = new Date('9999-01-01T00:00:00Z')

interface Attempts {
  fetchedAt: Date | null
  nextAt: Date
  failures: number
}

/** When a source is to be asked next, and whether a newer copy can be expected any moment. */
export function scheduleOf(
  last: Attempts | undefined,
  maxAgeMs: number,
  now: Date,
): { dueAt: number; underWay: boolean } {
  const oldAt = last?.fetchedAt ? last.fetchedAt.getTime() + Math.max(maxAgeMs, SHORTEST_GAP_MS) : 0
  const dueAt = Math.max(last?.nextAt.getTime() ?? 0, oldAt)
  const isClaimed = last?.failures === 0 && oldAt <= now.getTime() && dueAt <= now.getTime() + CLAIM_MS
  return { dueAt, underWay: isClaimed || dueAt <= now.getTime() }
}

/** How long to leave a source alone after its nth failure in a row: doubling from a minute, or as long as it asked. */
export function backOffMs(failures: number, retryAfter: unknown, now: Date): number {
  const doubled = Math.min(SHORTEST_GAP_MS * 2 ** (failures - 1), LONGEST_BACK_OFF_MS)
  return Math.max(doubled, Math.min(askedFor(retryAfter, now), LONGEST_RETRY_AFTER_MS))
}

/** Retry-After is a number of seconds or a date, which is in GMT whether or not it says so. */
function askedFor(retryAfter: unknown, now: Date): number {
  if (typeof retryAfter !== 'string') return 0
  if (/^\d+$/.test(retryAfter)) return Number(retryAfter) * 1000
  return Date.parse(`${retryAfter.replace(/ GMT$/, '')} GMT`) - now.getTime() || 0
}
