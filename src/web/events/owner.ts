import type { FastifyRequest } from 'fastify'
import { type Owner, siteOwner, visibleOwner } from '../../accounts/owners.js'
import type { Viewer } from '../../accounts/viewer.js'
import { type OwnedEvent, visibleEvent } from '../../content/events/find.js'
import { notFound } from '../../problem.js'
import type { Reader } from '../../store/types.js'

/** Where an owner's events are. */
export const PREFIXES = ['/events', '/groups/:group/events', '/people/:user/events']

interface Named {
  group?: string
  user?: string
}

export function ownerAt(reader: Reader, { viewer, params }: FastifyRequest): Promise<Owner> {
  return ownerNamed(reader, viewer, params as Named)
}

/** An event is found only below its own owner's path. */
export async function eventAt(reader: Reader, request: FastifyRequest): Promise<OwnedEvent> {
  const owner = await ownerAt(reader, request)
  const found = await visibleEvent(reader, request.viewer, (request.params as { id: string }).id)
  if (found.owner.id !== owner.id) throw notFound()
  return found
}

export function ownerNamed(reader: Reader, viewer: Viewer, { group, user }: Named): Promise<Owner> {
  if (group !== undefined) return visibleOwner(reader, viewer, 'group', group)
  return user === undefined ? siteOwner(reader) : visibleOwner(reader, viewer, 'user', user)
}
