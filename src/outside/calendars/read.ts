import { oneLine } from '../../text/shorten.js'
import { failure } from '../failure.js'
import { createPace } from '../pace.js'
import type { Document } from '../source.js'
import { eachComponent, firstValue, unescaped } from './components.js'
import { type Observance, readObservances } from './defined-zones.js'
import { type Entry, readEntry } from './entries.js'
import { zoneName } from './times.js'

const MOST_ENTRIES = 50_000
const MOST_ZONES = 1000

/** The entries that share a UID, without superseded versions. */
export interface Series {
  /** Usually one. None if only single occurrences were shared; several if a producer uses one UID for everything. */
  originals: Entry[]
  changes: Entry[]
}

/** A file's content, before any range or viewer's zone is applied. */
export interface CalendarFile {
  title: string
  series: Series[]
  /** By TZID. */
  zones: [string, Observance[]][]
  unreadable: number
}

export async function readCalendar(document: Document): Promise<CalendarFile> {
  const pace = createPace()
  const file: CalendarFile = { title: '', series: [], zones: [], unreadable: 0 }
  const byUid = new Map<string, Entry[]>()
  let entries = 0

  await eachComponent(document, pace, async (component) => {
    if (component.name === 'VCALENDAR') {
      file.title ||= oneLine(unescaped(firstValue(component, 'X-WR-CALNAME') || firstValue(component, 'NAME')), 100)
    } else if (component.name === 'VTIMEZONE' && file.zones.length < MOST_ZONES) {
      file.zones.push([zoneName(firstValue(component, 'TZID')), readObservances(component)])
    } else if (component.name === 'VEVENT') {
      if (++entries > MOST_ENTRIES) throw failure('too_complex')
      const entry = await readEntry(component, pace)
      if (!entry || entry.unreadableRule) file.unreadable++
      if (!entry) return
      const uid = entry.uid ? `uid ${entry.uid}` : `number ${entries}`
      byUid.get(uid)?.push(entry) ?? byUid.set(uid, [entry])
    }
  })

  for (const related of byUid.values()) {
    file.series.push({
      originals: latest(related.filter((entry) => !entry.replaces)),
      changes: related.filter((entry) => entry.replaces),
    })
    await pace()
  }
  return file
}

/** Moving an event raises its SEQUENCE, so entries of one SEQUENCE with different starts are different events. */
function latest(versions: Entry[]): Entry[] {
  const sequenceOf = (entry: Entry | undefined): string | undefined => entry?.revision.split(' ')[0]
  const oldestFirst = versions.toSorted((a, b) => (a.revision < b.revision ? -1 : Number(a.revision > b.revision)))
  const newestAt = new Map(oldestFirst.map(({ start, revision }) => [start.wall, revision]))
  const current = versions.filter(
    (entry) =>
      sequenceOf(entry) === sequenceOf(oldestFirst.at(-1)) && entry.revision === newestAt.get(entry.start.wall),
  )
  return [...new Map(current.map((entry) => [`${entry.start.wall} ${entry.title}`, entry])).values()]
}
