import { LRUCache } from 'lru-cache'
import { DAY_MS, MINUTE_MS } from '../durations.js'
import type { Formatters, When } from '../kit/formatters.js'

export const DATE_FORMATS = ['short', 'medium', 'long', 'full', 'iso'] as const

const DAY = /^\d{4}-\d\d-\d\d$/

type Wanted<Options> = [language: string, options: Options]

// Building an Intl format takes about a hundred times as long as using one.
const dateFormats = new LRUCache<string, Intl.DateTimeFormat, Wanted<Intl.DateTimeFormatOptions>>({
  max: 500,
  memoMethod: (_key, _stale, { context: [language, options] }) =>
    new Intl.DateTimeFormat(language, { calendar: 'gregory', ...options }),
})
const numberFormats = new LRUCache<string, Intl.NumberFormat, Wanted<Intl.NumberFormatOptions>>({
  max: 500,
  memoMethod: (_key, _stale, { context }) => new Intl.NumberFormat(...context),
})

export function dateFormat(language: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return dateFormats.memo(language + JSON.stringify(options), { context: [language, options] })
}

function numberFormat(language: string, options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
  return numberFormats.memo(language + JSON.stringify(options), { context: [language, options] })
}

export function createFormatters(language: string, timeZone: string, siteFormat: string): Formatters {
  const dateStyle = DATE_FORMATS.filter((name) => name !== 'iso').find((name) => name === siteFormat) ?? 'medium'
  const relativeFormat = new Intl.RelativeTimeFormat(language, { numeric: 'auto' })
  const listFormat = new Intl.ListFormat(language)

  // A whole day parses as midnight UTC, so showing it in UTC keeps it on that day.
  const zoneOf = (when: When): string => (isDay(when) ? 'UTC' : timeZone)
  const show = (when: When, options: Intl.DateTimeFormatOptions): string =>
    dateFormat(language, { timeZone: zoneOf(when), ...options }).format(new Date(when))
  /** For the few formats that every list of dates uses many times over. */
  const fixed = (options: Intl.DateTimeFormatOptions, inLanguage = language): ((when: When) => string) => {
    const byZone: Record<string, Intl.DateTimeFormat> = {}
    return (when) => {
      const zone = zoneOf(when)
      byZone[zone] ??= dateFormat(inLanguage, { timeZone: zone, ...options })
      return byZone[zone].format(new Date(when))
    }
  }
  const day = fixed({ year: 'numeric', month: '2-digit', day: '2-digit' }, 'sv')
  const time = fixed({ timeStyle: 'short' })
  const [month, dayOfMonth, weekday] = [
    fixed({ month: 'short' }),
    fixed({ day: 'numeric' }),
    fixed({ weekday: 'short' }),
  ]

  function relative(when: When, now: Date): string {
    const minutes = Math.trunc((new Date(when).getTime() - now.getTime()) / MINUTE_MS)
    if (!isDay(when)) {
      if (minutes === 0) return relativeFormat.format(0, 'second')
      if (Math.abs(minutes) < 60) return relativeFormat.format(minutes, 'minute')
      if (Math.abs(minutes) < 24 * 60) return relativeFormat.format(Math.trunc(minutes / 60), 'hour')
    }
    const days = Math.round((Date.parse(day(when)) - Date.parse(day(now))) / DAY_MS)
    if (Math.abs(days) < 14) return relativeFormat.format(days, 'day')
    if (Math.abs(days) < 61) return relativeFormat.format(Math.trunc(days / 7), 'week')
    if (Math.abs(days) < 730) return relativeFormat.format(Math.trunc(days / 30.4), 'month')
    return relativeFormat.format(Math.trunc(days / 365), 'year')
  }

  return {
    language,
    timeZone,
    day,
    time,
    relative,
    date: (when, options) => (!options && siteFormat === 'iso' ? day(when) : show(when, options ?? { dateStyle })),
    dateTime: (when) =>
      siteFormat === 'iso' ? `${day(when)} ${time(when)}` : show(when, { dateStyle, timeStyle: 'short' }),
    range(from, to, options = isDay(from) ? { dateStyle } : { dateStyle, timeStyle: 'short' }) {
      return dateFormat(language, { timeZone: zoneOf(from), ...options }).formatRange(new Date(from), new Date(to))
    },
    tile: (when) => ({ month: month(when), day: dayOfMonth(when), weekday: weekday(when) }),
    number: (value, options) => numberFormat(language, options).format(value),
    list: (items) => listFormat.format(items),
  }
}

function isDay(when: When): boolean {
  return typeof when === 'string' && DAY.test(when)
}
