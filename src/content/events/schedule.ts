import { DAY_MS, HOUR_MS } from '../../durations.js'
import { Problem } from '../../problem.js'
import { spanOf, type Times } from './times.js'
import { instantsAt, wallClock } from './wall-clock.js'

export const YEARS = { first: 1900, last: 2999 }
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:[.,]\d+)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i

type Field = 'start' | 'end'

/** The times that `start` and `end` ask for. Given only a new start, an event keeps its length. */
export function scheduleOf(typed: { start?: string; end?: string | null }, timeZone: string, current?: Times): Times {
  const before = current && spanOf(current)
  const start = readMoment(typed.start ?? before?.start ?? '', 'start', timeZone, current?.startsAt)
  const { wholeDay, at: startsAt } = start

  if (!typed.end) {
    const keepsLength = typed.end === undefined && current?.wholeDay === wholeDay
    const usual = wholeDay ? DAY_MS : HOUR_MS
    const length = keepsLength ? current.endsAt.getTime() - current.startsAt.getTime() : usual
    return { wholeDay, startsAt, endsAt: new Date(startsAt.getTime() + length) }
  }

  const end = readMoment(typed.end, 'end', timeZone, current?.endsAt)
  if (end.wholeDay !== wholeDay) throw refusal('mixed', 'end')
  if (end.at < startsAt) throw refusal('ends_first', 'end')
  return { wholeDay, startsAt, endsAt: new Date(end.at.getTime() + (wholeDay ? DAY_MS : 0)) }
}

/** Of a time that the clocks show twice, the first is meant, unless the event is already at the second. */
function readMoment(text: string, field: Field, timeZone: string, current?: Date): { wholeDay: boolean; at: Date } {
  const [, day, time, seconds = ':00', offset] = MOMENT.exec(text) ?? []
  const wall = `${day}T${time ?? '00:00'}${seconds}`
  if (!day || !exists(wall)) throw refusal('unreadable', field, { text })
  const year = Number(day.slice(0, 4))
  if (year < YEARS.first || year > YEARS.last) throw refusal('year', field, YEARS)
  if (!time) return { wholeDay: true, at: new Date(day) }

  if (offset) {
    const at = new Date(wall + offset.toUpperCase().replace(/^.\d\d$/, '$&:00'))
    if (Number.isNaN(at.getTime())) throw refusal('unreadable', field, { text })
    return { wholeDay: false, at }
  }
  const at = current && wallClock(current, timeZone) === wall ? current : instantsAt(wall, timeZone)[0]
  if (!at) throw refusal('skipped_time', field, { time, timeZone })
  return { wholeDay: false, at }
}

/** `Date` rolls 30 February over into March. */
function exists(wall: string): boolean {
  return new Date(`${wall}Z`).toJSON()?.startsWith(wall) ?? false
}

function refusal(name: string, field: Field, values?: Record<string, string | number>): Problem {
  return new Problem('invalid', `events.problem.${name}`, values, { field })
}
