/** A calendar day as `YYYY-MM-DD`. Days sort as text. */
export type Day = string

const DAY_MS = 86_400_000

/** Undefined unless it is a real day from the year 1000 to 8999. */
export function readDay(text: string | undefined): Day | undefined {
  const isDay = text && /^[1-8]\d{3}-\d\d-\d\d$/.test(text) && Date.parse(text) < Number.POSITIVE_INFINITY
  return isDay && addDays(text, 0) === text ? text : undefined
}

export function addDays(day: Day, count: number): Day {
  return new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10)
}

/** The first day of the month that is `count` months from that of `day`. */
export function monthFrom(day: Day, count: number): Day {
  const date = new Date(day)
  return new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + count)).toISOString().slice(0, 10)
}

/** The first day of the week that holds `day`. Weekdays count from Sunday as 0. */
export function weekFrom(day: Day, firstWeekday: number): Day {
  return addDays(day, -((new Date(day).getUTCDay() - firstWeekday + 7) % 7))
}
