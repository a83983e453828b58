import { DAY_MS, HOUR_MS } from '../../durations.js'
import { type Wall, wallTime } from '../wall-time.js'
import { type Property, unescaped } from './components.js'

export interface Time {
  wall: Wall
  wholeDay: boolean
  /** A TZID as written, or `UTC`. A whole day and a floating time have none. */
  zone?: string
}

/** Days follow the wall clock across a change to summer time; hours do not. */
export interface Duration {
  wallMs: number
  exactMs: number
}

const TIME = /^(\d{4})-?(\d\d)-?(\d\d)(?:T(?:(\d\d):?(\d\d):?(\d\d)?(?:\.\d+)?)?)?(Z|[+-]\d\d:?\d\d)?$/i
const DURATION = /^\+?P(?:(\d{1,4})W)?(?:(\d{1,5})D)?T?(?:(\d{1,6})H)?(?:(\d{1,7})M)?(?:(\d{1,9})S)?$/i

export function readTime(text: string, parameters: Property['parameters'] = {}): Time | undefined {
  const match = TIME.exec(text.trim())
  if (!match) return undefined
  const [year = 0, month = 0, day = 0, ...clock] = match.slice(1, 7).map((part) => Number(part ?? 0))
  const wall = wallTime(year, month, day, ...clock)
  if (wall === undefined) return undefined

  if (!match[4] || (parameters.VALUE?.toUpperCase() === 'DATE' && wall % DAY_MS === 0)) return { wall, wholeDay: true }
  if (match[7]) return { wall: wall - (readOffset(match[7]) ?? 0), wholeDay: false, zone: 'UTC' }
  return { wall, wholeDay: false, zone: zoneName(parameters.TZID ?? '') || undefined }
}

export function readDuration(text: string): Duration | undefined {
  const parts = DURATION.exec(text.trim())
    ?.slice(1)
    .map((part) => Number(part ?? 0))
  if (!parts) return undefined
  const [weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = parts
  return { wallMs: (weeks * 7 + days) * DAY_MS, exactMs: hours * HOUR_MS + (minutes * 60 + seconds) * 1000 }
}

/** Milliseconds ahead of UTC, from the first thing in the text like `+0530`, `-08:00` or `+1`. */
export function readOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] =
    /([+−-])(\d\d|\d)(?:[:.]?(\d\d))?(?::?(\d\d))?(?!\d)/.exec(text) ?? []
  if (!sign || Number(hours) > 23) return undefined
  return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds))
}

/** The same name, whether it was written as a parameter or as a property. */
export function zoneName(written: string): string {
  return unescaped(written).replaceAll('"', '').trim().slice(0, 200)
}
