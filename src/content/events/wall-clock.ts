import { DAY_MS } from '../../durations.js'
import { dateFormat } from '../../language/formatters.js'

/** What a clock in the zone shows at that instant, as `YYYY-MM-DDTHH:MM:SS`. */
export function wallClock(instant: Date | number, timeZone: string): string {
  return dateFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' }).format(instant).replace(' ', 'T')
}

/** When a clock in the zone shows this: never if the clocks skip it, and twice if they go back over it. */
export function instantsAt(wall: string, timeZone: string): Date[] {
  const asUtc = Date.parse(`${wall}Z`)
  const offsetAt = (time: number): number => Date.parse(`${wallClock(time, timeZone)}Z`) - time
  const offsets = new Set([offsetAt(asUtc - DAY_MS), offsetAt(asUtc + DAY_MS)])
  return [...offsets].filter((offset) => offsetAt(asUtc - offset) === offset).map((offset) => new Date(asUtc - offset))
}
