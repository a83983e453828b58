import { DAY_MS } from '../durations.js'

/**
 * A wall time is what a clock on the wall shows, counted in milliseconds as if it were UTC. It can be stepped by whole
 * days with plain arithmetic, and the server's own zone never comes into it.
 */
export type Wall = number

/** Undefined if there is no such day or time. Months count from 1. */
export function wallTime(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): Wall | undefined {
  const midnight = new Date(monthStart(year, month - 1) + (day - 1) * DAY_MS)
  if (midnight.getUTCMonth() !== month - 1 || hour > 24 || minute > 59 || second > 60) return undefined
  return midnight.getTime() + ((hour * 60 + minute) * 60 + second) * 1000
}

/** Months count from 0 and may overflow. Unlike `Date.UTC`, it does not take the year 1 for 1901. */
export function monthStart(year: number, month: number): Wall {
  return new Date(0).setUTCFullYear(year, month, 1)
}

export function midnightOf(wall: Wall): Wall {
  return Math.floor(wall / DAY_MS) * DAY_MS
}
