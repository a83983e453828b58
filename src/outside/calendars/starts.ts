import { DAY_MS } from '../../durations.js'
import { midnightOf, type Wall } from '../wall-time.js'
import { type Clocks, momentOf } from './clocks.js'
import type { Entry, Span } from './entries.js'
import { repeats } from './recurrence.js'
import type { Rule } from './rule.js'
import type { Expansion } from './spans.js'
import type { Time } from './times.js'
import { wallOf } from './zones.js'

const MOST_STEPS = 100_000
const MOST_REPEATS = 2000

/** The starts of an entry, of which those from rules are limited to the range widened by `reach`. */
export async function spansNear(
  entry: Entry,
  reach: { before: number; after: number },
  expansion: Expansion,
): Promise<Span[]> {
  const { clocks } = expansion
  const window =
    entry.rules.length > 0 || entry.exceptRules.length > 0 ? wallWindow(entry, reach, expansion) : { from: 0, to: 0 }
  const barred = new Set(await wallsOf(entry, entry.exceptRules, window, expansion))
  const repeated = await wallsOf(entry, entry.rules, window, expansion)
  // Ending a series before its first occurrence is how some programs delete it.
  const hasBegun =
    entry.rules.length === 0 || entry.rules.some((rule) => entry.start.wall <= lastWall(entry, rule, clocks))

  const spans: Span[] = entry.dates.map((span) => ({ ...span, start: asStartOf(entry, span.start, clocks) }))
  for (const wall of hasBegun ? [entry.start.wall, ...repeated] : repeated)
    spans.push({ start: { ...entry.start, wall } })
  return spans.filter(({ start }) => !barred.has(start.wall))
}

/** Tells whether an EXDATE rules out the occurrence at a moment. A plain date rules out all of that day. */
export async function exceptions(entry: Entry, { clocks, pace }: Expansion): Promise<(moment: number) => boolean> {
  const zone = clocks.zoneOf(entry.start)
  const [days, moments] = [new Set<Wall>(), new Set<number>()]
  for (const time of entry.exceptDates) {
    if (time.wholeDay) days.add(time.wall)
    else moments.add(momentOf(clocks, asStartOf(entry, time, clocks)))
    await pace()
  }
  return (moment) => moments.has(moment) || (days.size > 0 && days.has(midnightOf(wallOf(moment, zone))))
}

/** A date or time that names an occurrence, in the form of the series' own start. Producers mix the forms freely. */
export function asStartOf({ start }: Entry, time: Time, clocks: Clocks): Time {
  if (start.wholeDay) return { wall: clocks.dayOf(time), wholeDay: true }
  if (time.wholeDay) return { ...start, wall: time.wall + start.wall - midnightOf(start.wall) }
  return time.zone && start.zone ? time : { ...start, wall: time.wall }
}

function wallWindow(
  { start }: Entry,
  reach: { before: number; after: number },
  { clocks, days, instants }: Expansion,
): { from: Wall; to: Wall } {
  const { from, to } = start.wholeDay ? days : instants
  const zone = clocks.zoneOf(start)
  const offsets = [from - reach.before, from, to, to + reach.after].flatMap((edge) => [
    zone(edge - DAY_MS),
    zone(edge + DAY_MS),
  ])
  return { from: from - reach.before + Math.min(...offsets), to: to + reach.after + Math.max(...offsets) }
}

async function wallsOf(
  entry: Entry,
  rules: Rule[],
  window: { from: Wall; to: Wall },
  expansion: Expansion,
): Promise<Wall[]> {
  const walls: Wall[] = []
  const budget = { steps: MOST_STEPS }
  for (const rule of rules) {
    const to = Math.min(window.to, lastWall(entry, rule, expansion.clocks))
    for (const wall of repeats(rule, entry.start.wall, window.from, to, budget)) {
      if (walls.length === MOST_REPEATS) budget.steps = -1
      else walls.push(entry.start.wholeDay ? midnightOf(wall) : wall)
    }
    await expansion.pace()
  }
  if (budget.steps < 0) expansion.onCutOff()
  return walls
}

/** UNTIL by the series' own clock. */
function lastWall({ start }: Entry, { until }: Rule, clocks: Clocks): Wall {
  if (!until) return Number.POSITIVE_INFINITY
  if (until.wholeDay || start.wholeDay) return clocks.dayOf(until) + DAY_MS - 1
  return until.zone && start.zone ? wallOf(until.wall, clocks.zoneOf(start)) : until.wall
}
