import type { Owner } from '../../accounts/owners.js'
import { DAY_MS } from '../../durations.js'
import { topic } from '../../store/topics.js'
import type { Event, Reader } from '../../store/types.js'
import { clip } from '../../text/shorten.js'
import type { Urls } from '../../urls.js'
import { writeCalendar } from './icalendar.js'

const MOST_COMING = 1000
const MOST_PAST = 500
const LONGEST_DESCRIPTION = 4000
const PAST_MS = 366 * DAY_MS

/** An owner's public events, coming and of the past year. It is the same for whoever may see the owner. */
export function calendarFeed(reader: Reader, url: Urls, owner: Owner): Promise<string> {
  return reader.cached(`calendar-feed:${owner.id}:${owner.title}`, async (reader) => {
    const now = reader.now()
    reader.on(topic.events(owner.id))
    reader.until(now.getTime() + DAY_MS)
    const open = { ownerId: owner.id, visibility: 'public' }
    const past = await reader.db.event.findMany({
      where: { ...open, endsAt: { gt: new Date(now.getTime() - PAST_MS), lte: now } },
      orderBy: { endsAt: 'desc' },
      take: MOST_PAST,
    })
    const coming = await reader.db.event.findMany({
      where: { ...open, endsAt: { gt: now } },
      orderBy: { startsAt: 'asc' },
      take: MOST_COMING,
    })
    return writeCalendar(url, owner, [...past.reverse(), ...coming].map(shortened), { named: true })
  })
}

/** Each entry links to the event's page, which has the rest. */
function shortened(event: Event): Event {
  if (event.description.length <= LONGEST_DESCRIPTION) return event
  return { ...event, description: `${clip(event.description, LONGEST_DESCRIPTION)}…` }
}
