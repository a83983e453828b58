import { addDays, type Day, monthFrom, readDay, weekFrom } from './days.js'
import { byDay, describe } from './describe.js'
import { type Context, type Entry, gather, isOver } from './gather.js'

const WEEKDAYS = { sunday: 0, monday: 1, saturday: 6 }
const MOST_IN_CELL = 3
const MOST_IN_DAY = 200

/** A month or a week, with the parameters that lead to it and to its neighbours. */
interface Period {
  from: Day
  to: Day
  title: string
  step(count: number): Record<string, string>
}

/** A month, or in a short slot a week, with the events of the chosen day or else the next ones below it. */
export async function grid(context: Context): Promise<object> {
  const { options, size, params, link, format, now } = context
  const today = format.day(now)
  const chosen = readDay(params.day)
  const anchor = chosen ?? readDay(params.week) ?? readDay(`${params.month}-01`) ?? today
  const first = firstWeekday(context)
  const period = size === 'small' || size === 'wide' ? week(weekFrom(anchor, first), context) : month(anchor, context)
  const within = (day: Day): boolean => day >= period.from && day < period.to

  const starts: Day[] = []
  for (let day = weekFrom(period.from, first); day < period.to; day = addDays(day, 7)) starts.push(day)
  const weeks = starts.map((start) => Array.from({ length: 7 }, (_, index) => addDays(start, index)))
  const { entries, sources } = await gather(context, { from: period.from, to: period.to })

  const listFrom = chosen ?? (within(today) ? today : period.from)
  const isAhead = (entry: Entry): boolean => entry.lastDay >= listFrom && !(within(today) && isOver(entry, now))
  const listed = chosen
    ? on(chosen, entries).slice(0, MOST_IN_DAY)
    : entries.filter(isAhead).slice(0, size === 'small' ? 1 : options.limit)

  const cell = (day: Day): object | null =>
    within(day)
      ? { ...describeCell(day, on(day, entries), context), today: day === today, chosen: day === chosen }
      : null
  return {
    sources,
    events: entries.map(({ event }) => event),
    days: byDay(listed, listFrom, context),
    chosen: chosen !== undefined,
    grid: sources.ready && {
      title: period.title,
      previous: link({ view: 'month', ...period.step(-1) }),
      next: link({ view: 'month', ...period.step(1) }),
      current: link({ view: 'month' }),
      weekdays: weeks[0]?.map((day) => weekdayNames(day, context)),
      weeks: weeks.map((days) => ({ cells: days.map((day) => ({ cell: cell(day) })) })),
    },
  }
}

function month(anchor: Day, { format }: Context): Period {
  return {
    from: monthFrom(anchor, 0),
    to: monthFrom(anchor, 1),
    title: format.date(anchor, { month: 'long', year: 'numeric' }),
    step: (count) => ({ month: monthFrom(anchor, count).slice(0, 7) }),
  }
}

function week(from: Day, { format }: Context): Period {
  return {
    from,
    to: addDays(from, 7),
    title: format.range(from, addDays(from, 6), { month: 'short', day: 'numeric' }),
    step: (count) => ({ week: addDays(from, 7 * count) }),
  }
}

function firstWeekday({ options, format }: Context): number {
  if (options.week_start !== 'automatic') return WEEKDAYS[options.week_start]
  // Node 20 has the getter, and later versions the method.
  type Week = { firstDay: number }
  const locale: Intl.Locale & { weekInfo?: Week; getWeekInfo?(): Week } = new Intl.Locale(format.language)
  return ((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1) % 7
}

function on(day: Day, entries: Entry[]): Entry[] {
  return entries.filter(({ firstDay, lastDay }) => firstDay <= day && day <= lastDay)
}

function describeCell(day: Day, entries: Entry[], context: Context): object {
  const { format, link, t } = context
  const count = entries.length
  return {
    number: format.number(Number(day.slice(8))),
    label: t('day_events', { day: format.date(day, { dateStyle: 'full' }), count }),
    day_url: count > 0 ? link({ view: 'month', day }) : null,
    shown: entries
      .slice(0, MOST_IN_CELL)
      .map((entry) => ({ ...describe(entry, context), ...(entry.firstDay < day && { time: null }) })),
    more: count > MOST_IN_CELL ? t('more', { count: count - MOST_IN_CELL }) : null,
  }
}

function weekdayNames(day: Day, { format }: Context): object {
  const name = (weekday: 'long' | 'short' | 'narrow'): string => format.date(day, { weekday })
  return { long: name('long'), short: name('short'), narrow: name('narrow') }
}
