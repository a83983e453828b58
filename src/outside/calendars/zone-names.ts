import { createRequire } from 'node:module'
import { isTimeZone } from '../../language/locale.js'
import { definedZone, type Observance } from './defined-zones.js'
import { readOffset } from './times.js'
import { ianaZone, type Zone } from './zones.js'

const windowsZones: Record<string, { iana: string[] }> = createRequire(import.meta.url)('node-ical/windowsZones.json')
const WINDOWS = new Map(Object.entries(windowsZones).map(([name, { iana }]) => [withoutOffset(name), iana[0]]))

/** What a TZID means. A name that everyone knows comes first, since files often define only this year's rules. */
export function zoneNamed(
  name: string,
  observances: Observance[] = [],
  spend: (steps: number) => void,
): Zone | undefined {
  const known = name === 'UTC' ? name : (ianaWithin(name) ?? windowsName(name))
  if (known) return ianaZone(known)
  if (observances.length > 0) return definedZone(observances, spend)

  const offset = /^\(?(UTC|GMT)? ?[+-]/i.test(name) ? readOffset(name) : undefined
  if (offset !== undefined) return () => offset
  const guess = [ABBREVIATIONS.get(name.toUpperCase()), name, windowsName(`${name} Standard Time`)].find(isTimeZone)
  return guess ? ianaZone(guess) : undefined
}

/** People write these for the region all year round, and Intl takes some of them for somewhere else. */
const ABBREVIATIONS = new Map(
  Object.entries({
    'America/New_York': ['EST', 'EDT', 'ET'],
    'America/Chicago': ['CST', 'CDT', 'CT'],
    'America/Denver': ['MDT', 'MT'],
    'America/Los_Angeles': ['PST', 'PDT', 'PT'],
    'Europe/London': ['BST'],
    'Europe/Berlin': ['CEST', 'MEZ', 'MESZ'],
    'Australia/Sydney': ['AEST', 'AEDT'],
    UTC: ['Z', 'TZONE://MICROSOFT/UTC'],
  }).flatMap(([zone, names]) => names.map((name) => [name, zone])),
)

/** Finds `Europe/Berlin` in `/mozilla.org/20050126_1/Europe/Berlin`. */
function ianaWithin(name: string): string | undefined {
  const parts = name.replaceAll(' ', '_').split('/')
  return [3, 2]
    .filter((count) => count <= parts.length)
    .map((count) => parts.slice(-count).join('/'))
    .find(isTimeZone)
}

/** Both `W. Europe Standard Time` and `(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna`. */
function windowsName(name: string): string | undefined {
  const zone = WINDOWS.get(withoutOffset(name).replace(/ (daylight|summer) time$/, ' standard time'))
  return isTimeZone(zone) ? zone : undefined
}

function withoutOffset(name: string): string {
  return name.replace(/^\((UTC|GMT)[^)]*\) +/i, '').toLowerCase()
}
