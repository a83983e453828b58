import { z } from 'zod'
import { standing, visibilitiesFor } from '../../accounts/access.js'
import type { Owner } from '../../accounts/owners.js'
import type { Viewer } from '../../accounts/viewer.js'
import type { Locale } from '../../language/locale.js'
import type { Reader } from '../../store/types.js'
import { sourcesOf } from '../community/reach.js'
import { inCalendarOrder } from './describe.js'
import type { OwnedEvent } from './find.js'
import { notEnded } from './times.js'

const PAGE_SIZE = 50

export const eventQuerySchema = z.object({
  past: z.stringbool().optional().describe('Those that have ended, latest first'),
  everywhere: z.stringbool().optional().describe("Also those of the site and of the caller's groups"),
  page: z.coerce.number().int().min(1).max(10_000).default(1),
})

/** One page of the events that the viewer may see, at an owner whom they may see. */
export async function listEvents(
  reader: Reader,
  { viewer, locale }: { viewer: Viewer; locale: Locale },
  owner: Owner,
  { past, everywhere, page }: z.output<typeof eventQuerySchema>,
): Promise<{ items: OwnedEvent[]; more: boolean }> {
  const scope = { reader, owner, standing: standing(viewer, owner), viewer: () => viewer }
  const sources = await sourcesOf(scope, { everywhere })
  const visible = sources.map((at) => ({ ownerId: at.owner.id, visibility: { in: visibilitiesFor(at.standing) } }))
  const coming = notEnded({ now: reader.now(), today: locale.format.day(reader.now()) })
  const direction = past ? 'desc' : 'asc'

  const events = await reader.db.event.findMany({
    where: { AND: [{ OR: visible }, past ? { NOT: coming } : coming] },
    orderBy: [{ startsAt: direction }, { id: direction }],
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE + 1,
  })
  const owners = new Map(sources.map((source) => [source.owner.id, source.owner]))
  const owned = events.slice(0, PAGE_SIZE).map((event) => ({ event, owner: owners.get(event.ownerId) ?? owner }))
  const items = inCalendarOrder(locale, owned)
  return { items: past ? items.reverse() : items, more: events.length > PAGE_SIZE }
}
