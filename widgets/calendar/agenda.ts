import type { DayRange, Size } from 'mullion/widget'
import { addDays } from './days.js'
import { byDay } from './describe.js'
import { type Context, type Gathered, gather, isOver } from './gather.js'

const ROOM: Record<Size, number> = { small: 3, wide: 4, tall: 100, full: 100 }
/** A busy calendar fills a page from the first of these, and is never expanded further. */
const DAYS_AHEAD = [14, 92, 731]

/** One page of what is coming up, or of a range of days. For a range, `events` holds all of it. */
export async function agenda(context: Context, range?: DayRange): Promise<object> {
  const { options, size, params, link, format, now } = context
  const perPage = Math.min(options.limit, ROOM[size])
  const page = /^[1-9]\d{0,3}$/.test(params.page ?? '') ? Number(params.page) : 1
  const { entries, sources } = await (range ? gather(context, range) : upcoming(context, page * perPage + 1))
  const shown = entries.slice((page - 1) * perPage, page * perPage)

  const toPage = (number: number): string => link({ view: 'agenda', ...range, page: number })
  const previous = page > 1 ? toPage(page - 1) : null
  const next = entries.length > page * perPage ? toPage(page + 1) : null
  return {
    sources,
    events: (range ? entries : shown).map(({ event }) => event),
    days: byDay(shown, range?.from ?? format.day(now), context),
    agenda: sources.ready,
    paging: previous || next ? { previous, next } : null,
  }
}

async function upcoming(context: Context, wanted: number, [days = 0, ...further] = DAYS_AHEAD): Promise<Gathered> {
  const from = context.format.day(context.now)
  const { entries, sources } = await gather(context, { from, to: addDays(from, days) })
  const left = entries.filter((entry) => !isOver(entry, context.now))
  const isEnough = left.length >= wanted || further.length === 0 || !sources.ready
  return isEnough ? { entries: left, sources } : upcoming(context, wanted, further)
}
