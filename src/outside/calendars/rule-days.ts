import { DAY_MS } from '../../durations.js'
import { monthStart, type Wall } from '../wall-time.js'
import type { Rule } from './rule.js'

const WEEK_MS = 7 * DAY_MS

/** A rule that names no day repeats on the weekday, day or date of its start. */
export function withImpliedDays(rule: Rule, start: Wall): Rule {
  if (rule.yearDays || rule.monthDays || rule.weekdays) return rule
  const date = new Date(start)
  if (rule.frequency === 'WEEKLY' || rule.weeks) return { ...rule, weekdays: [{ weekday: date.getUTCDay(), nth: 0 }] }
  if (rule.frequency === 'MONTHLY') return { ...rule, monthDays: [date.getUTCDate()] }
  if (rule.frequency !== 'YEARLY') return rule
  return { ...rule, monthDays: [date.getUTCDate()], months: rule.months ?? [date.getUTCMonth() + 1] }
}

export function fallsOn(rule: Rule, day: Wall): boolean {
  const date = new Date(day)
  const [year, month, weekday] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDay()]
  if (rule.months && !rule.months.includes(month + 1)) return false

  const inMonth = (unit: number): number[] => ordinals(day, monthStart(year, month), monthStart(year, month + 1), unit)
  const inYear = (unit: number): number[] => ordinals(day, monthStart(year, 0), monthStart(year + 1, 0), unit)
  const isNth = (nth: number): boolean => {
    if (rule.frequency === 'YEARLY') return (rule.months ? inMonth : inYear)(WEEK_MS).includes(nth)
    return rule.frequency !== 'MONTHLY' || inMonth(WEEK_MS).includes(nth)
  }

  return (
    (!rule.weekdays ||
      rule.weekdays.some((wanted) => wanted.weekday === weekday && (!wanted.nth || isNth(wanted.nth)))) &&
    (!rule.monthDays || shareOne(rule.monthDays, inMonth(DAY_MS))) &&
    (!rule.yearDays || shareOne(rule.yearDays, inYear(DAY_MS))) &&
    (!rule.weeks || shareOne(rule.weeks, weekNumbers(day, rule.weekStart)))
  )
}

export function weekOf(day: Wall, weekStart: number): Wall {
  return day - ((new Date(day).getUTCDay() - weekStart + 7) % 7) * DAY_MS
}

/** A week belongs to the year that holds its fourth day, and so most of it. */
function weekNumbers(day: Wall, weekStart: number): number[] {
  const middle = weekOf(day, weekStart) + 3 * DAY_MS
  const year = new Date(middle).getUTCFullYear()
  return ordinals(middle, monthStart(year, 0), monthStart(year + 1, 0), WEEK_MS)
}

/** Which day or week of a span this is, counted from the front and from the back. */
function ordinals(day: Wall, from: Wall, to: Wall, unit: number): number[] {
  return [Math.floor((day - from) / unit) + 1, -Math.ceil((to - day) / unit)]
}

function shareOne(wanted: number[], actual: number[]): boolean {
  return actual.some((number) => wanted.includes(number))
}
