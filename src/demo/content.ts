import { createEvent } from '../content/events/save.js'
import { createCollection } from '../content/pages/write/collections.js'
import { createPage } from '../content/pages/write/save.js'
import type { Store } from '../store/types.js'
import { dayFrom, readData } from './data.js'
import type { Cast } from './people.js'

type Events = Record<string, { day: number; last?: number; from?: string; to?: string }[]>
type Pages = Record<
  string,
  Record<string, { settings: object; pages: { day?: number; by?: string; draft?: boolean; body: string }[] }>
>

export async function addEvents(store: Store, cast: Cast, today: Date): Promise<void> {
  for (const [place, events] of Object.entries(readData<Events>('events')).reverse()) {
    const { owner, viewer } = await cast.place(place)
    for (const { day, last = day, from, to, ...event } of events) {
      const at = (days: number, time?: string): string => dayFrom(today, days) + (time ? `T${time}` : '')
      await createEvent(store, viewer, owner, { ...event, start: at(day, from), end: at(last, to) })
    }
  }
}

export async function addPages(store: Store, cast: Cast, today: Date): Promise<void> {
  for (const [place, collections] of Object.entries(readData<Pages>('pages'))) {
    const actor = await cast.place(place)
    for (const [collection, { settings, pages }] of Object.entries(collections)) {
      await createCollection(store, actor, { name: collection, ...settings })
      for (const { day, by, draft, body, ...metadata } of pages) {
        const dated = day === undefined ? metadata : { ...metadata, date: dayFrom(today, day) }
        const author = by ? { ...actor, viewer: await cast.viewer(by) } : actor
        await createPage(store, author, { collection, draft, body, metadata: dated })
      }
    }
  }
}
