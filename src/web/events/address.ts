import type { FastifyRequest } from 'fastify'
import { type Owner, type OwnerNames, ownerNamed } from '../../accounts/owners.js'
import { type OwnedEvent, visibleEvent } from '../../content/events/find.js'
import { notFound } from '../../problem.js'
import type { Reader } from '../../store/types.js'

/** Where an owner's events are. */
export const PREFIXES = ['/events', '/groups/:group/events', '/people/:user/events']

export function ownerAt(reader: Reader, { viewer, params }: FastifyRequest): Promise<Owner> {
  return ownerNamed(reader, viewer, params as OwnerNames)
}

/** An event is found only below its own owner's path. */
export async function eventAt(reader: Reader, request: FastifyRequest): Promise<OwnedEvent> {
  const owner = await ownerAt(reader, request)
  const found = await visibleEvent(reader, request.viewer, (request.params as { id: string }).id)
  if (found.owner.id !== owner.id) throw notFound()
  return found
}
