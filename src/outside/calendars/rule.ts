import { readTime, type Time } from './times.js'

const FREQUENCIES = ['SECONDLY', 'MINUTELY', 'HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'] as const
const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA']
const LONGEST_RULE = 4000

/** An RRULE. Weekdays count from Sunday as 0; a negative number counts from the end. Lists are sorted. */
export interface Rule {
  frequency: (typeof FREQUENCIES)[number]
  interval: number
  count?: number
  until?: Time
  weekStart: number
  months?: number[]
  weeks?: number[]
  yearDays?: number[]
  monthDays?: number[]
  /** `nth` is 0 for every such weekday. */
  weekdays?: { weekday: number; nth: number }[]
  hours?: number[]
  minutes?: number[]
  seconds?: number[]
  positions?: number[]
}

/** Undefined for a rule that cannot be followed, since half of a rule would give wrong days. */
export function readRule(text: string): Rule | undefined {
  if (text.length > LONGEST_RULE) return undefined
  const parts = new Map(
    text
      .toUpperCase()
      .replace(/[\s\\]/g, '')
      .split(';')
      .map((part) => part.split('=') as [string, string | undefined]),
  )
  const list = (name: string): string[] | undefined =>
    parts.get(name) ? [...new Set(parts.get(name)?.split(','))].filter(Boolean) : undefined
  let readable = (parts.get('RSCALE') ?? 'GREGORIAN') === 'GREGORIAN'

  function numbers(name: string, least: number, most: number): number[] | undefined {
    const values = list(name)?.map(Number)
    if (values?.some((value) => !Number.isInteger(value) || value < least || value > most)) readable = false
    return values && [...new Set(values)].sort((a, b) => a - b)
  }

  const frequency = FREQUENCIES.find((name) => name === parts.get('FREQ'))
  const weekdays = list('BYDAY')?.map((day) => ({
    weekday: WEEKDAYS.indexOf(day.slice(-2)),
    nth: Number(day.slice(0, -2)),
  }))
  const until = readTime(parts.get('UNTIL') ?? '')
  const [count = 0] = numbers('COUNT', -1, Number.MAX_SAFE_INTEGER) ?? []
  const rule = {
    interval: numbers('INTERVAL', 0, 100_000)?.[0] || 1,
    count: count > 0 ? count : undefined,
    until,
    weekStart: WEEKDAYS.includes(parts.get('WKST') ?? '') ? WEEKDAYS.indexOf(parts.get('WKST') ?? '') : 1,
    months: numbers('BYMONTH', 1, 12),
    weeks: numbers('BYWEEKNO', -53, 53),
    yearDays: numbers('BYYEARDAY', -366, 366),
    monthDays: numbers('BYMONTHDAY', -31, 31),
    weekdays,
    hours: numbers('BYHOUR', 0, 23),
    minutes: numbers('BYMINUTE', 0, 59),
    seconds: numbers('BYSECOND', 0, 60),
    positions: numbers('BYSETPOS', -366, 366),
  }
  if (weekdays?.some(({ weekday, nth }) => weekday < 0 || !Number.isInteger(nth))) return undefined
  return readable && frequency && (until || !parts.get('UNTIL')) ? { frequency, ...rule } : undefined
}
