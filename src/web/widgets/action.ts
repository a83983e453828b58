import type { FastifyRequest } from 'fastify'
import { findWidgetable } from '../../editing/widgetables.js'
import { runAction } from '../../render/calls.js'
import type { Portal } from '../../render/portal.js'
import type { Linked, Scene } from '../../render/scene.js'
import { formOf } from '../forms.js'
import { MOST_FILE_BYTES, tooLarge } from '../request/form-body.js'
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

export function runRequestedAction(
  request: FastifyRequest,
  scene: Scene,
  { id, name }: { id: string; name: string },
): ReturnType<typeof runAction> {
  const oversized = Object.entries(formOf(request)).find(
    ([, value]) => value instanceof File && value.size > MOST_FILE_BYTES,
  )
  if (oversized) throw tooLarge(true, oversized[0])
  return runAction(scene, id, name, request.body ?? {})
}
