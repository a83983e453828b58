import { DAY_MS } from '../../durations.js'
import { failure } from '../failure.js'
import { midnightOf, type Wall } from '../wall-time.js'
import type { CalendarFile } from './read.js'
import type { Time } from './times.js'
import { zoneNamed } from './zone-names.js'
import { ianaZone, instantOf, wallOf, type Zone } from './zones.js'

const MOST_ZONE_STEPS = 1_000_000
const MOST_ZONE_NAMES = 500
const MOST_HOME_ZONES = 5

/** The zones of one file, as one viewer reads it. */
export interface Clocks {
  viewer: Zone
  /** A floating time is in `otherwise`, which is the viewer's zone unless given. A whole day's zone has no offset. */
  zoneOf(time: Time, otherwise?: Zone): Zone
  /** The day that a time stands for in a series of whole days. */
  dayOf(time: Time): Wall
  unknown: Set<string>
}

export function clocksFor(file: CalendarFile, timeZone: string): Clocks {
  const viewer = ianaZone(timeZone)
  const noOffset = ianaZone('UTC')
  const defined = new Map(file.zones)
  const zones = new Map<string, Zone>()
  const unknown = new Set<string>()
  let steps = 0

  function spend(more: number): void {
    steps += more
    if (steps > MOST_ZONE_STEPS) throw failure('too_complex')
  }

  function named(name: string): Zone {
    const zone = zones.get(name) ?? zoneNamed(name, defined.get(name), spend)
    if (!zone) unknown.add(name)
    zones.set(name, zone ?? viewer)
    if (zones.size > MOST_ZONE_NAMES) throw failure('too_complex')
    return zone ?? viewer
  }

  /** Exchange writes such a day as the organiser's midnight in UTC, which east of Greenwich is the day before. */
  function dayOf({ wall, zone }: Time): Wall {
    const homes = zone === 'UTC' ? file.zones.slice(0, MOST_HOME_ZONES) : []
    return homes.map(([name]) => wallOf(wall, named(name))).find((local) => local % DAY_MS === 0) ?? midnightOf(wall)
  }

  return {
    viewer,
    unknown,
    dayOf,
    zoneOf: (time, otherwise = viewer) => (time.wholeDay ? noOffset : time.zone ? named(time.zone) : otherwise),
  }
}

/** An instant, or for a whole day its midnight as a wall time. */
export function momentOf(clocks: Clocks, time: Time, otherwise?: Zone): number {
  return instantOf(time.wall, clocks.zoneOf(time, otherwise))
}
