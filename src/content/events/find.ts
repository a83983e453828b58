import { maySee, type Visibility } from '../../accounts/access.js'
import { findOwner, type Owner } from '../../accounts/owners.js'
import type { Viewer } from '../../accounts/viewer.js'
import { notFound } from '../../problem.js'
import type { Event, Reader } from '../../store/types.js'

export interface OwnedEvent {
  event: Event
  owner: Owner
}

/** What the viewer may not see is not found, exactly like what is not there. */
export async function visibleEvent(reader: Reader, viewer: Viewer, id: string): Promise<OwnedEvent> {
  const event = await reader.db.event.findUnique({ where: { id } })
  const owner = event && (await findOwner(reader, event.ownerId))
  if (!event || !owner || !maySee(viewer, owner, event.visibility as Visibility)) {
    throw notFound()
  }
  return { event, owner }
}
