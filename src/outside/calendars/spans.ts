import { DAY_MS } from '../../durations.js'
import type { Pace } from '../pace.js'
import type { Wall } from '../wall-time.js'
import { type Clocks, momentOf } from './clocks.js'
import type { Entry, Span } from './entries.js'
import type { Duration } from './times.js'

/** `start` and `end` are instants, or for whole days midnights as wall times. */
export interface Occurrence {
  entry: Entry
  start: number
  end: number
  wholeDay: boolean
}

/** What is needed to list the occurrences of a range. */
export interface Expansion {
  clocks: Clocks
  pace: Pace
  /** The viewer's days, and the instants at which they begin. */
  days: { from: Wall; to: Wall }
  instants: { from: number; to: number }
  /** Called when a series may have more occurrences in the range than are listed. */
  onCutOff(): void
}

/** A span with no end of its own lasts as long as `model`. */
export function occurrenceOf(entry: Entry, span: Span, clocks: Clocks, model: Span = span): Occurrence {
  const { wallMs, exactMs } = lengthOf(span.end || span.duration ? span : model, clocks)
  const { wall, wholeDay } = span.start
  const start = momentOf(clocks, span.start)
  if (wholeDay)
    return { entry, wholeDay, start, end: start + Math.max(1, Math.ceil((wallMs + exactMs) / DAY_MS)) * DAY_MS }
  return {
    entry,
    wholeDay,
    start,
    end: Math.max(start, momentOf(clocks, { ...span.start, wall: wall + wallMs }) + exactMs),
  }
}

/** An end before the start counts as none. */
export function lengthOf({ start, end, duration }: Span, clocks: Clocks): Duration {
  if (!end) return duration ?? { wallMs: start.wholeDay ? DAY_MS : 0, exactMs: 0 }
  if (start.wholeDay || !end.zone || end.zone === start.zone)
    return { wallMs: Math.max(0, end.wall - start.wall), exactMs: 0 }
  return { wallMs: 0, exactMs: Math.max(0, momentOf(clocks, end) - momentOf(clocks, start)) }
}

export function touches({ start, end, wholeDay }: Occurrence, { days, instants }: Expansion): boolean {
  const { from, to } = wholeDay ? days : instants
  return start < to && (end > from || start >= from)
}
