import type { FastifyRequest } from 'fastify'
import { MOST_FILE_BYTES } from '../../content/uploads/picture.js'
import { runAction } from '../../render/action.js'
import type { Scene } from '../../render/scene.js'
import { formOf } from '../forms.js'
import { tooLarge } from '../request/form-body.js'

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
