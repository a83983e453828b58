import { z } from 'zod'
import { saveUpload } from '../content/uploads/save.js'
import { newId } from '../ids.js'
import type { ActionContext, ActionResult } from '../kit/controller.js'
import { Problem, parseInput, verbatim } from '../problem.js'
import { decodeText } from '../text/decode.js'
import { walkHtml } from '../text/walk-html.js'
import { contextFor } from './context.js'
import type { Drawing } from './drawing.js'
import { withinTimeout } from './patience.js'
import type { Scene } from './scene.js'
import { maskSecrets } from './secrets.js'
import { drawingOf, guarded } from './single-widget.js'
import { stateWriter } from './state.js'

/** Checks the permission and the input, then runs the action. */
export async function runAction(
  scene: Scene,
  id: string,
  name: string,
  input: unknown,
): Promise<Exclude<ActionResult, void>> {
  const drawing = await drawingOf(scene, id)
  const { definition, may } = drawing.placement
  const actions = definition.controller?.actions ?? {}
  const action = Object.hasOwn(actions, name) ? actions[name] : undefined
  if (!action) throw new Problem('not_found', 'widget.unknown_action', { name })
  if (may[action.permission] !== true) deny(drawing)

  const result = await guarded(drawing, () => {
    const checked = parseInput(action.input ?? z.unknown(), input)
    return withinTimeout(action.run(actionContext(drawing), checked), scene.portal.settings.widgetTimeoutMs)
  })
  return maskSecrets(drawing, result ?? {})
}

function actionContext(drawing: Drawing): ActionContext {
  const { scene, placement } = drawing
  const bytesOf = async (file: File): Promise<Buffer> => Buffer.from(await file.arrayBuffer())
  return {
    ...contextFor(drawing),
    state: stateWriter(drawing),
    newId,
    walkHtml,
    deny: () => deny(drawing),
    act: (id, name, input) => runAction(scene, id, name, input),
    refuse(message, field) {
      const { key, values } = verbatim(maskSecrets(drawing, message))
      throw new Problem('invalid', key, values, { field })
    },
    readText: async (file, declared) => decodeText(await bytesOf(file), { declared, fallback: 'detect' }),
    async saveImage(file) {
      const upload = { ownerId: placement.owner.id, purpose: 'widget', subjectId: placement.widget.id } as const
      return saveUpload(scene.portal.store, scene.viewer, { ...upload, bytes: await bytesOf(file) })
    },
  }
}

function deny({ placement }: Drawing): never {
  throw placement.may.signedIn
    ? new Problem('forbidden', 'problem.forbidden')
    : new Problem('unauthenticated', 'problem.unauthenticated')
}
