import type { FastifyRequest } from 'fastify'
import { findWidgetable } from '../../editing/widgetables.js'
import type { Portal } from '../../render/portal.js'
import type { Linked, Scene } from '../../render/scene.js'
import { sceneFor } from '../scene.js'
import { paramsFrom, targetFrom } from './address.js'

/** The scene of a request to one widget's own URL. */
export async function widgetScene(
  request: FastifyRequest,
  portal: Portal,
  { ref, id }: { ref: string; id: string },
): Promise<Scene & { linked: Linked }> {
  const widgetable = await findWidgetable(portal.store, request.viewer, ref)
  const scene = sceneFor(request, portal, widgetable, { target: targetFrom(request.query), wait: true })
  return { ...scene, linked: { id, params: paramsFrom(request.query) } }
}
