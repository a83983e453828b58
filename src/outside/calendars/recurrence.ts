import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../durations.js'
import { midnightOf, monthStart, type Wall } from '../wall-time.js'
import type { Rule } from './rule.js'
import { fallsOn, weekOf, withImpliedDays } from './rule-days.js'

const PERIOD_MS = { SECONDLY: 1000, MINUTELY: MINUTE_MS, HOURLY: HOUR_MS, DAILY: DAY_MS, WEEKLY: 7 * DAY_MS }

/** Each day or time that is looked at takes a step. Below zero, the expansion has stopped early. */
export interface Budget {
  steps: number
}

/** The years, months, weeks and so on that a rule steps through, numbered from the one that holds its start. */
interface Periods {
  startOf(index: number): Wall
  indexOf(wall: Wall): number
}

/**
 * The wall times of a rule from `from` to `to`, both included, in order. It jumps straight to `from` unless it has to
 * count. UNTIL is left to the caller, who knows the zone.
 */
export function* repeats(written: Rule, start: Wall, from: Wall, to: Wall, budget: Budget): Generator<Wall> {
  const rule = withImpliedDays(written, start)
  const periods = periodsOf(rule, start)
  const length = periods.startOf(1) - periods.startOf(0)
  const offsets = offsetsIn(rule, start, length)
  const roundUp = (index: number): number => Math.ceil(index / rule.interval) * rule.interval
  budget.steps -= offsets.length
  let left = rule.count ?? Number.POSITIVE_INFINITY

  let index = rule.count ? 0 : roundUp(Math.max(0, periods.indexOf(from)))
  while (periods.startOf(index) <= to && budget.steps >= 0) {
    const first = periods.startOf(index)
    const days = daysIn(rule, first, periods.startOf(index + 1), budget)
    budget.steps -= rule.positions?.length ?? 0
    const barredFor = length >= DAY_MS ? 0 : days.length === 0 ? DAY_MS : barredSpan(rule, first, length)
    for (const wall of barredFor ? [] : timesOn(days, offsets, rule.positions)) {
      if (wall > to || --budget.steps < 0) return
      if (wall < start) continue
      if (wall >= from) yield wall
      if (--left === 0) return
    }
    index = roundUp(barredFor ? periods.indexOf((Math.floor(first / barredFor) + 1) * barredFor) : index + 1)
  }
}

function periodsOf({ frequency, weekStart }: Rule, start: Wall): Periods {
  if (frequency === 'YEARLY' || frequency === 'MONTHLY') {
    const months = frequency === 'YEARLY' ? 12 : 1
    const number = (wall: Wall): number =>
      Math.floor((new Date(wall).getUTCFullYear() * 12 + new Date(wall).getUTCMonth()) / months)
    const first = number(start)
    return { startOf: (index) => monthStart(0, (first + index) * months), indexOf: (wall) => number(wall) - first }
  }
  const length = PERIOD_MS[frequency]
  const first = frequency === 'WEEKLY' ? weekOf(midnightOf(start), weekStart) : Math.floor(start / length) * length
  return { startOf: (index) => first + index * length, indexOf: (wall) => Math.floor((wall - first) / length) }
}

/** The times within a day, or within a shorter period, at which the rule strikes. */
function offsetsIn({ hours, minutes, seconds }: Rule, start: Wall, length: number): number[] {
  const clock = new Date(start)
  const hands = [
    { unit: HOUR_MS, values: hours ?? [clock.getUTCHours()] },
    { unit: MINUTE_MS, values: minutes ?? [clock.getUTCMinutes()] },
    { unit: 1000, values: seconds ?? [clock.getUTCSeconds()] },
  ]
  return hands
    .filter(({ unit }) => unit < length)
    .reduce(
      (offsets, { unit, values }) => offsets.flatMap((offset) => values.map((value) => offset + value * unit)),
      [0],
    )
}

/** For a period shorter than a day, this is its own start or nothing. */
function daysIn(rule: Rule, from: Wall, to: Wall, budget: Budget): Wall[] {
  const days: Wall[] = []
  for (let day = from; day < to; day += DAY_MS) {
    budget.steps--
    if (fallsOn(rule, midnightOf(day))) days.push(day)
  }
  return days
}

/** If the rule excludes the hour, minute or second that a short period lies in: the length of that unit. */
function barredSpan({ hours, minutes, seconds }: Rule, first: Wall, length: number): number {
  const clock = new Date(first)
  if (hours && !hours.includes(clock.getUTCHours())) return HOUR_MS
  if (length <= MINUTE_MS && minutes && !minutes.includes(clock.getUTCMinutes())) return MINUTE_MS
  return length === 1000 && seconds && !seconds.includes(clock.getUTCSeconds()) ? 1000 : 0
}

/** Every day at every offset, which may be millions, so they are picked by position and never listed. */
function* timesOn(days: Wall[], offsets: number[], positions: number[] | undefined): Generator<Wall> {
  const total = days.length * offsets.length
  const at = (index: number): Wall =>
    (days[Math.floor(index / offsets.length)] ?? 0) + (offsets[index % offsets.length] ?? 0)
  if (!positions) {
    for (let index = 0; index < total; index++) yield at(index)
    return
  }
  const indexes = positions.map((position) => (position < 0 ? total + position : position - 1))
  yield* [...new Set(indexes.filter((index) => index >= 0 && index < total))].sort((a, b) => a - b).map(at)
}
