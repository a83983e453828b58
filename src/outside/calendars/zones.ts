import { DAY_MS, MINUTE_MS } from '../../durations.js'
import { dateFormat } from '../../language/formatters.js'
import { midnightOf, type Wall } from '../wall-time.js'
import { readOffset } from './times.js'

/** How many milliseconds a place's clocks are ahead of UTC at an instant. */
export type Zone = (instant: number) => number

/** A time that happens twice is the first of the two. One that the clocks skip is read by the clock before the change. */
export function instantOf(wall: Wall, zone: Zone): number {
  const [before, after] = [zone(wall - DAY_MS), zone(wall + DAY_MS)]
  if (before === after || zone(wall - before) === before) return wall - before
  return zone(wall - after) === after ? wall - after : wall - before
}

export function wallOf(instant: number, zone: Zone): Wall {
  return instant + zone(instant)
}

/** A zone of the IANA database. Asking Intl is slow, so it is asked once a day, and more only on a day of change. */
export function ianaZone(timeZone: string): Zone {
  if (timeZone === 'UTC') return () => 0
  const format = dateFormat('en', { timeZone, timeZoneName: 'longOffset', year: 'numeric' })
  const exactly: Zone = (instant) => readOffset(format.format(instant)) ?? 0
  const known = new Map<number, number>()
  const remembered: Zone = (instant) => {
    const offset = known.get(instant) ?? exactly(instant)
    known.set(instant, offset)
    return offset
  }

  return (instant) => {
    const offset = remembered(midnightOf(instant))
    return offset === remembered(midnightOf(instant) + DAY_MS)
      ? offset
      : remembered(Math.floor(instant / MINUTE_MS) * MINUTE_MS)
  }
}
