import type { FastifyRequest } from 'fastify'
import { type OwnerNames, ownerNamed } from '../../accounts/owners.js'
import { type Actor, sourceOf } from '../../content/pages/access.js'
import { type Shelf, shelfOf } from '../../content/pages/read/shelf.js'
import type { Portal } from '../../render/portal.js'
import { describePlace } from '../place.js'
import { visitOf } from '../scene.js'

/** Where an owner's pages start. */
export const PREFIXES = ['/pages', '/groups/:group/pages', '/people/:user/pages']

/** One request at one owner's pages. */
export interface Desk {
  request: FastifyRequest
  portal: Portal
  actor: Actor
  /** All the collections that the viewer may see. */
  shelf: Shelf
}

export async function deskOf(
  request: FastifyRequest,
  portal: Portal,
  named = request.params as OwnerNames,
): Promise<Desk> {
  const { store: reader, url } = portal
  const { viewer, locale } = request
  const actor = { viewer, owner: await ownerNamed(reader, viewer, named) }
  return { request, portal, actor, shelf: await shelfOf({ ...sourceOf(actor), reader, url, locale }) }
}

export function placeOf({ request, portal, actor }: Desk): Promise<object | undefined> {
  return describePlace(visitOf(request, portal), actor.owner, 'pages')
}

export function paramOf({ request }: Desk, name: string): string {
  return (request.params as Record<string, string | undefined>)[name] ?? ''
}

/** A repeated parameter counts as its first. */
export function queryOf({ request }: Desk, name: string): string | undefined {
  return [(request.query as Record<string, string | string[] | undefined>)[name]].flat()[0]
}
