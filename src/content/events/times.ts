import { DAY_MS } from '../../durations.js'
import type { Prisma } from '../../store/types.js'

/** Whole days are stored from midnight UTC of the first to midnight UTC after the last, and hold in every zone. */
export interface Times {
  startsAt: Date
  endsAt: Date
  wholeDay: boolean
}

/** A viewer's present: the instant, and the day that it is where they are. */
interface Present {
  now: Date
  today: string
}

/** ISO instants, or the first and the last day. */
export function spanOf({ startsAt, endsAt, wholeDay }: Times): { start: string; end: string } {
  if (!wholeDay) return { start: startsAt.toISOString(), end: endsAt.toISOString() }
  return { start: utcDay(startsAt.getTime()), end: utcDay(endsAt.getTime() - DAY_MS) }
}

export function notEnded({ now, today }: Present): Prisma.EventWhereInput {
  const midnight = new Date(today)
  return {
    // Implied by the rest, but this is the part that an index can answer.
    endsAt: { gt: midnight < now ? midnight : now },
    OR: [
      { wholeDay: false, endsAt: { gt: now } },
      { wholeDay: true, endsAt: { gt: midnight } },
    ],
  }
}

function utcDay(time: number): string {
  return new Date(time).toISOString().slice(0, 10)
}
