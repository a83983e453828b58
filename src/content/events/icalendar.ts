import type { Owner } from '../../accounts/owners.js'
import type { Event } from '../../store/types.js'
import type { Urls } from '../../urls.js'
import { eventPath } from './describe.js'

const LINE_BYTES = 75

/** RFC 5545. Instants are in UTC and whole days are dates, so no time zone needs defining. */
export function writeCalendar(url: Urls, owner: Owner, events: Event[], { named }: { named: boolean }): string {
  const title = escapeText(owner.title)
  const lines = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Mullion//Events//EN',
    // Some apps make a new calendar of any file that has a name, which is wrong for a single event.
    ...(named ? [`NAME:${title}`, `X-WR-CALNAME:${title}`, 'REFRESH-INTERVAL;VALUE=DURATION:PT1H'] : []),
    ...events.flatMap((event) => eventLines(event, url.absolute(eventPath(owner, event.id)))),
    'END:VCALENDAR',
  ]
  return lines.map((line) => `${fold(line)}\r\n`).join('')
}

function eventLines(event: Event, address: string): string[] {
  const when = (at: Date): string => (event.wholeDay ? `;VALUE=DATE:${stamp(at).slice(0, 8)}` : `:${stamp(at)}`)
  return [
    'BEGIN:VEVENT',
    // It holds no host name, so that subscribers get no doubles when the site moves.
    `UID:${event.id}@mullion`,
    `DTSTAMP:${stamp(event.updatedAt)}`,
    `LAST-MODIFIED:${stamp(event.updatedAt)}`,
    `SEQUENCE:${Math.ceil((event.updatedAt.getTime() - event.createdAt.getTime()) / 1000)}`,
    `DTSTART${when(event.startsAt)}`,
    event.endsAt > event.startsAt && `DTEND${when(event.endsAt)}`,
    `SUMMARY:${escapeText(event.title)}`,
    event.location && `LOCATION:${escapeText(event.location)}`,
    event.description && `DESCRIPTION:${escapeText(event.description)}`,
    `URL:${address}`,
    'END:VEVENT',
  ].filter((line): line is string => Boolean(line))
}

function stamp(at: Date): string {
  return at.toISOString().replace(/[-:]|\.\d+/g, '')
}

function escapeText(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}/gu, ' ')
}

/** Lines are measured in bytes, and never cut inside a character. */
function fold(line: string): string {
  const bytes = Buffer.from(line)
  const pieces: string[] = []
  for (let from = 0, room = LINE_BYTES; from < bytes.length; room = LINE_BYTES - 1) {
    let to = Math.min(from + room, bytes.length)
    while (((bytes[to] ?? 0) & 0xc0) === 0x80) to--
    pieces.push(bytes.toString('utf8', from, to))
    from = to
  }
  return pieces.join('\r\n ')
}
