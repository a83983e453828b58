import { visibilitiesFor } from '../../accounts/access.js'
import type { CommunityEvent, Listing, ListQuery, Reach } from '../../kit/community.js'
import { topic } from '../../store/topics.js'
import type { Event, Reader } from '../../store/types.js'
import { listing, ROWS_KEPT } from '../community/listing.js'
import { type Source, sourcesOf } from '../community/reach.js'
import type { Scope } from '../scope.js'
import { describeEvent, inCalendarOrder } from './describe.js'
import { notEnded } from './times.js'

export async function upcomingEvents(
  scope: Scope,
  query: ListQuery & Reach & { starredOnly?: boolean },
): Promise<Listing<CommunityEvent>> {
  const today = scope.locale.format.day(scope.now)
  const sources = await sourcesOf(scope, query)
  const lists = await Promise.all(
    sources.map(async (source) => {
      const { all, starred } = await readUpcoming(scope.reader, source, today)
      return (query.starredOnly ? starred : all).map((event) => ({ event, owner: source.owner }))
    }),
  )
  const soonest = inCalendarOrder(scope.locale, lists.flat())
  return listing(soonest, query, ({ event, owner }) => describeEvent(scope, owner, event))
}

/** Both lists are read at once, so that the number of queries does not depend on widgets' options. */
function readUpcoming(reader: Reader, source: Source, today: string): Promise<{ all: Event[]; starred: Event[] }> {
  const ownerId = source.owner.id
  return reader.cached(`upcoming-events:${ownerId}:${source.standing}:${today}`, async (reader) => {
    reader.on(topic.events(ownerId))
    const where = {
      ownerId,
      visibility: { in: visibilitiesFor(source.standing) },
      ...notEnded({ now: reader.now(), today }),
    }
    const read = (starred?: true): Promise<Event[]> =>
      reader.db.event.findMany({
        where: { ...where, starred },
        orderBy: [{ startsAt: 'asc' }, { id: 'asc' }],
        take: ROWS_KEPT,
      })

    const all = await read()
    const starred = all.length < ROWS_KEPT ? all.filter((event) => event.starred) : await read(true)
    for (const event of [...all, ...starred]) if (!event.wholeDay) reader.until(event.endsAt)
    return { all, starred }
  })
}
