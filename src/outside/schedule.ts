const MINUTE_MS = 60_000
const LONGEST_BACK_OFF_MS = 6 * 60 * MINUTE_MS
const LONGEST_RETRY_AFTER_MS = 7 * 24 * 60 * MINUTE_MS

/** No source is asked twice within this time. */
export const SHORTEST_GAP_MS = MINUTE_MS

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
