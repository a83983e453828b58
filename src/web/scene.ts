import type { FastifyRequest } from 'fastify'
import type { Widgetable } from '../editing/widgetables.js'
import type { Portal } from '../render/portal.js'
import type { Scene } from '../render/scene.js'

/** Who is looking at any page. */
export type Visit = Pick<Scene, 'portal' | 'reader' | 'site' | 'viewer' | 'locale' | 'linked'>

export function visitOf({ site, viewer, locale }: FastifyRequest, portal: Portal): Visit {
  return { portal, reader: portal.store, site, viewer, locale }
}

export function sceneFor(
  request: FastifyRequest,
  portal: Portal,
  widgetable: Widgetable,
  extras?: Partial<Scene>,
): Scene {
  return { ...visitOf(request, portal), widgetable, ...extras }
}
