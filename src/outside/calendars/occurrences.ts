import type { Calendar, CalendarEvent, DayRange } from '../../kit/outside.js'
import { createPace } from '../pace.js'
import { clocksFor } from './clocks.js'
import type { CalendarFile } from './read.js'
import { expand } from './series.js'
import type { Expansion, Occurrence } from './spans.js'
import { readTime } from './times.js'
import { instantOf } from './zones.js'

const MOST_EVENTS = 10_000
const MOST_CUT_OFF = 20
const LAST_DAY = Date.UTC(9999, 11, 31)

/** What a viewer in `timeZone` sees of a file between two of their days. */
export async function occurrencesIn(file: CalendarFile, range: DayRange, timeZone: string): Promise<Calendar> {
  const clocks = clocksFor(file, timeZone)
  const days = { from: dayOf(range.from), to: dayOf(range.to) }
  const instants = { from: instantOf(days.from, clocks.viewer), to: instantOf(days.to, clocks.viewer) }
  let cuts = 0
  const expansion: Expansion = { clocks, days, instants, pace: createPace(), onCutOff: () => cuts++ }

  const begins = ({ start, wholeDay }: Occurrence): number => (wholeDay ? instantOf(start, clocks.viewer) - 1 : start)
  let found: { at: number; occurrence: Occurrence }[] = []
  function keepEarliest(): void {
    if (found.length > MOST_EVENTS) cuts ||= 1
    found = found.sort((a, b) => a.at - b.at).slice(0, MOST_EVENTS)
  }

  for (const series of file.series) {
    // A file with many runaway rules still shows its other events.
    if (cuts >= MOST_CUT_OFF && series.originals.some(({ rules }) => rules.length > 0)) continue
    for (const occurrence of await expand(series, expansion)) found.push({ at: begins(occurrence), occurrence })
    if (found.length > 2 * MOST_EVENTS) keepEarliest()
    await expansion.pace()
  }
  keepEarliest()

  const events = found.map(({ occurrence }) => eventOf(occurrence))
  return { title: file.title, events, cutOff: cuts > 0, unknownZones: [...clocks.unknown], unreadable: file.unreadable }
}

function dayOf(text: string): number {
  const time = readTime(text)
  if (!time?.wholeDay) throw new RangeError(`A range is made of days such as 2030-01-31, not "${text}"`)
  return time.wall
}

function eventOf({ entry: { title, location, url }, start, end, wholeDay }: Occurrence): CalendarEvent {
  const written = (moment: number): string =>
    new Date(Math.min(moment, LAST_DAY)).toISOString().slice(0, wholeDay ? 10 : undefined)
  return { title, start: written(start), end: written(end), wholeDay, location, url }
}
