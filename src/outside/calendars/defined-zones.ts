import { monthStart, type Wall } from '../wall-time.js'
import { all, type Component, firstValue } from './components.js'
import { repeats } from './recurrence.js'
import { type Rule, readRule } from './rule.js'
import { readOffset, readTime } from './times.js'
import type { Zone } from './zones.js'

const MOST_OBSERVANCES = 1000
const MOST_DATES = 500

/** One STANDARD or DAYLIGHT part of a VTIMEZONE. Its onsets are wall times by the clock before the change. */
export interface Observance {
  before: number
  after: number
  start: Wall
  dates: Wall[]
  rule?: Rule
}

export function readObservances(zone: Component): Observance[] {
  return zone.children.slice(0, MOST_OBSERVANCES).flatMap((part) => {
    const after = readOffset(firstValue(part, 'TZOFFSETTO'))
    if (after === undefined) return []
    const dates = all(part, 'RDATE')
      .slice(0, MOST_DATES)
      .flatMap(({ value }) => value.split(',', MOST_DATES))
      .slice(0, MOST_DATES)
    const rule = readRule(firstValue(part, 'RRULE'))
    return {
      before: readOffset(firstValue(part, 'TZOFFSETFROM')) ?? after,
      after,
      start: readTime(firstValue(part, 'DTSTART'))?.wall ?? 0,
      dates: dates.flatMap((date) => readTime(date)?.wall ?? []),
      rule: rule?.frequency === 'YEARLY' ? rule : undefined,
    }
  })
}

/** The zone that a file describes for itself. `spend` is told the work done, and may throw to end it. */
export function definedZone(observances: Observance[], spend: (steps: number) => void): Zone {
  const years = new Map<number, { at: number; offset: number }[]>()
  const earliest = observances.reduce((first, next) => (next.start < first.start ? next : first))

  return (instant) => {
    const year = new Date(instant).getUTCFullYear()
    const changes =
      years.get(year) ??
      observances
        .flatMap((part) =>
          lastOnsets(part, year, spend).map((wall) => ({ at: wall - part.before, offset: part.after })),
        )
        .sort((a, b) => b.at - a.at)
    years.set(year, changes)
    return changes.find(({ at }) => at <= instant)?.offset ?? earliest.before
  }
}

/** Enough of a part's onsets to know which was the latest at any time of `year`. */
function lastOnsets({ start, dates, rule, before }: Observance, year: number, spend: (steps: number) => void): Wall[] {
  const yearEnd = monthStart(year + 1, 1)
  const until = rule?.until ? rule.until.wall + (rule.until.zone ? before : 0) : yearEnd
  const end = Math.min(yearEnd, until)
  const budget = { steps: 40_000 }
  const repeated = rule ? [...repeats(rule, start, monthStart(new Date(end).getUTCFullYear() - 2, 0), end, budget)] : []
  spend(40_000 - budget.steps + dates.length + 1)
  return [start, ...dates, ...repeated]
    .filter((wall) => wall <= yearEnd)
    .sort((a, b) => a - b)
    .slice(-3)
}
