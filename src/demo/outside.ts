import { storeFixedCopy } from '../outside/fixed-copy.js'
import type { Store } from '../store/types.js'
import { dayFrom } from './data.js'

const HEADLINES = [
  ['Footbridge to reopen a month early', 'The last deck panels were lifted into place on Sunday.'],
  ['Evening ferry gets a trial run', 'Two extra crossings will run on Fridays and Saturdays.'],
  ['Otters seen at the weir for the first time in decades', 'A dog walker filmed a pair of them at dawn.'],
]

const BOOKINGS = [
  ['Toddler group', 1, '0930', '1130'],
  ['Chair yoga', 2, '1400', '1500'],
  ['Language café', 4, '1800', '1930'],
] as const

/** Copies of sources that do not exist and are never asked, so that the demo needs no internet. */
export async function addOutsideCopies(store: Store, today: Date): Promise<void> {
  await storeFixedCopy(store, 'feed', 'https://gazette.example/feed.xml', feed(today))
  await storeFixedCopy(store, 'calendar', 'https://rooms.example/hall.ics', calendar(today))
  await storeFixedCopy(store, 'json', 'https://boathouse.example/river.json', JSON.stringify({ water: 11, level: 1.4 }))
}

function feed(today: Date): string {
  const items = HEADLINES.map(([title, summary], index) => ({
    id: String(index),
    url: `https://gazette.example/${index}`,
    title,
    summary,
    date_published: `${dayFrom(today, -1 - 2 * index)}T08:00:00Z`,
  }))
  return JSON.stringify({ version: 'https://jsonfeed.org/version/1.1', title: 'River Gazette', items })
}

function calendar(today: Date): string {
  const events = BOOKINGS.flatMap(([title, day, from, to]) => {
    const at = (time: string): string => `;TZID=Europe/Amsterdam:${dayFrom(today, day).replaceAll('-', '')}T${time}00`
    return [
      'BEGIN:VEVENT',
      `UID:${day}@rooms.example`,
      `SUMMARY:${title}`,
      `DTSTART${at(from)}`,
      `DTEND${at(to)}`,
      'RRULE:FREQ=WEEKLY',
      'END:VEVENT',
    ]
  })
  return ['BEGIN:VCALENDAR', 'VERSION:2.0', ...events, 'END:VCALENDAR'].join('\r\n')
}
