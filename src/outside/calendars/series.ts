import { DAY_MS } from '../../durations.js'
import { type Clocks, momentOf } from './clocks.js'
import type { Entry } from './entries.js'
import type { Series } from './read.js'
import { type Expansion, lengthOf, type Occurrence, occurrenceOf, touches } from './spans.js'
import { asStartOf, exceptions, spansNear } from './starts.js'
import { wallOf } from './zones.js'

const MOST_SHIFTS = 100

/** A change to an occurrence and all later ones, with the moment at which that occurrence would have been. */
type Shift = [number, Entry]

/** The occurrences of one series that touch the range. */
export async function expand({ originals, changes }: Series, expansion: Expansion): Promise<Occurrence[]> {
  const { clocks, pace } = expansion
  const found: Occurrence[] = []
  const keep = (occurrence: Occurrence): void => {
    if (!occurrence.entry.cancelled && touches(occurrence, expansion)) found.push(occurrence)
  }

  const [first] = originals
  const changed = await latestChanges(changes, first, expansion)
  const excepted = first && changed.size > 0 ? await exceptions(first, expansion) : undefined
  for (const [moment, change] of changed) {
    if (!first?.cancelled && !excepted?.(moment)) keep(occurrenceOf(change, change, clocks, first))
    await pace()
  }

  const shifts = [...changed]
    .filter(([, change]) => change.andFuture)
    .sort(([a], [b]) => b - a)
    .slice(0, MOST_SHIFTS)
  for (const original of originals.filter(({ cancelled }) => !cancelled)) {
    const isExcepted = await exceptions(original, expansion)
    const seen = new Set<number>()
    for (const span of await spansNear(original, reachOf(original, shifts, clocks), expansion)) {
      const moment = momentOf(clocks, span.start)
      if (!seen.has(moment) && !changed.has(moment) && !isExcepted(moment)) {
        const shift = shifts.find(([from]) => from < moment)
        keep(shift ? shifted(moment, original, shift, clocks) : occurrenceOf(original, span, clocks, original))
      }
      seen.add(moment)
      await pace()
    }
  }
  return found
}

/** By the moment of the occurrence that each replaces. */
async function latestChanges(
  changes: Entry[],
  original: Entry | undefined,
  { clocks, pace }: Expansion,
): Promise<Map<number, Entry>> {
  const latest = new Map<number, Entry>()
  for (const change of changes) {
    const replaced = change.replaces ?? change.start
    const moment = momentOf(clocks, original ? asStartOf(original, replaced, clocks) : replaced)
    if (change.revision >= (latest.get(moment)?.revision ?? '')) latest.set(moment, change)
    await pace()
  }
  return latest
}

/** How long before and after the range an occurrence may be due to start, and still end up touching it. */
function reachOf(original: Entry, shifts: Shift[], clocks: Clocks): { before: number; after: number } {
  const total = (entry: Entry): number => lengthOf(entry, clocks).wallMs + lengthOf(entry, clocks).exactMs
  const moves = shifts.map(([from, change]) => ({ by: momentOf(clocks, change.start) - from, length: total(change) }))
  return {
    before: Math.max(total(original), ...moves.map(({ by, length }) => by + length + DAY_MS)),
    after: Math.max(0, ...moves.map(({ by }) => DAY_MS - by)),
  }
}

/** An occurrence lies as far behind the changed one, by the wall clock, as it did before the change. */
function shifted(moment: number, original: Entry, [from, change]: Shift, clocks: Clocks): Occurrence {
  const zone = clocks.zoneOf(original.start)
  const wall = change.start.wall + wallOf(moment, zone) - wallOf(from, zone)
  const inOwnZone = wallOf(momentOf(clocks, change.start), zone) - change.start.wall + wall
  const start =
    change.start.wholeDay === original.start.wholeDay
      ? { ...original.start, wall: inOwnZone }
      : { ...change.start, wall }
  return occurrenceOf(change, { start }, clocks, change)
}
