import type { Calendar, CalendarEvent, DayRange, LoadContext, Sources } from 'mullion/widget'
import { addDays, type Day } from './days.js'

export interface Options {
  urls: string[]
  view: 'agenda' | 'month'
  limit: number
  week_start: 'automatic' | 'monday' | 'sunday' | 'saturday'
}

export type Context = LoadContext<Options>

/** An event with the viewer's days that it touches, and which of several calendars it is from. */
export interface Entry {
  event: CalendarEvent
  firstDay: Day
  lastDay: Day
  source: string | null
  hue: number | null
}

export interface Gathered {
  entries: Entry[]
  sources: Sources
}

const MOST_EVENTS = 10_000

/** The events of all the widget's calendars in order, with whole days first on each day. */
export async function gather(context: Context, range: DayRange): Promise<Gathered> {
  const { options, format, t } = context
  const copies = await Promise.all([...new Set(options.urls)].map((url) => context.calendar(url, range)))
  const several = copies.length > 1
  const all = copies.flatMap(({ value, host }, index) => {
    const from = { source: several ? value?.title || host : null, hue: several ? (175 + index * 137) % 360 : null }
    return (value?.events ?? []).map((event) => ({ event, ...from }))
  })

  const entries = all
    .sort((a, b) => compare(a.event.start, b.event.start))
    .slice(0, MOST_EVENTS)
    .map((entry) => ({ ...entry, ...daysOf(entry.event, format.day) }))
    .sort((a, b) => compare(a.firstDay, b.firstDay) || Number(b.event.wholeDay) - Number(a.event.wholeDay))

  const sources = context.sources(copies)
  for (const { value, host } of copies) if (value) sources.notices.push(...doubtsAbout(value, host, context))
  if (all.length > MOST_EVENTS) sources.notices.push(t('too_many', { count: MOST_EVENTS }))
  return { entries, sources }
}

/** A whole day is not over while it is listed. */
export function isOver({ event }: Entry, now: Date): boolean {
  return !event.wholeDay && new Date(event.end) < now
}

function daysOf({ start, end, wholeDay }: CalendarEvent, dayOf: (when: Date) => Day): { firstDay: Day; lastDay: Day } {
  if (wholeDay) return { firstDay: start, lastDay: addDays(end, -1) }
  const lastMoment = Math.max(Date.parse(start), Date.parse(end) - 1)
  return { firstDay: dayOf(new Date(start)), lastDay: dayOf(new Date(lastMoment)) }
}

function doubtsAbout({ cutOff, unknownZones, unreadable }: Calendar, host: string, { t, format }: Context): string[] {
  return [
    cutOff && t('cut_off', { host }),
    unknownZones.length > 0 && t('unknown_zones', { host, zones: format.list(unknownZones.slice(0, 3)) }),
    unreadable > 0 && t('unreadable', { host, count: unreadable }),
  ].filter((notice) => notice !== false)
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}
