import { addDays, type Day } from './days.js'
import type { Context, Entry } from './gather.js'

const SHORT_DAY = { month: 'short', day: 'numeric' } as const

/** Events under the day on which each starts. One that began before `from` stands under that day. */
export function byDay(entries: Entry[], from: Day, context: Context): object[] {
  const days = new Map<Day, object[]>()
  for (const entry of entries) {
    const day = entry.firstDay < from ? from : entry.firstDay
    days.set(day, [...(days.get(day) ?? []), describe(entry, context)])
  }
  return [...days].map(([day, shown]) => ({ ...describeDay(day, context), shown }))
}

export function describe(entry: Entry, context: Context): object {
  const { event, source, hue } = entry
  const { title, url, location, start, wholeDay } = event
  const time = wholeDay ? null : context.format.time(start)
  return {
    title: title || context.t('untitled'),
    url,
    location,
    start,
    source,
    hue,
    time,
    hours: hoursOf(entry, context),
  }
}

function describeDay(day: Day, { format, now, t }: Context): object {
  const today = format.day(now)
  const near = { [today]: t('today'), [addDays(today, 1)]: t('tomorrow') }[day]
  const year = day.slice(0, 4) === today.slice(0, 4) ? undefined : 'numeric'
  return {
    day,
    tile: format.tile(day),
    weekday: near ?? format.date(day, { weekday: 'short' }),
    date: near ?? format.date(day, SHORT_DAY),
    heading: format.date(day, { weekday: 'long', month: 'long', day: 'numeric', year }),
    near: near ?? null,
  }
}

function hoursOf({ event: { start, end, wholeDay }, firstDay, lastDay }: Entry, { format, t }: Context): string {
  if (wholeDay) return firstDay === lastDay ? t('all_day') : format.range(firstDay, lastDay, SHORT_DAY)
  if (firstDay !== lastDay) return format.range(start, end, { ...SHORT_DAY, hour: 'numeric', minute: '2-digit' })
  // Intl would write both dates in full for an event that ends at midnight.
  if (format.day(end) !== firstDay) return `${format.time(start)} – ${format.time(end)}`
  return format.range(start, end, { timeStyle: 'short' })
}
