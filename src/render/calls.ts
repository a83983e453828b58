import { z } from 'zod'
import type { ArrangedWidget } from '../arrangement/types.js'
import { saveUpload } from '../content/uploads/save.js'
import { walkHtml } from '../content/uploads/walk-html.js'
import { readArrangement } from '../editing/arrangements.js'
import { newId } from '../ids.js'
import type { ActionContext, ActionResult, Size } from '../kit/controller.js'
import { notFound, Problem, parseInput, verbatim } from '../problem.js'
import { decodeText } from '../text/decode.js'
import { contextFor, describeViewer } from './context.js'
import { type Drawing, drawingFor } from './drawing.js'
import { describeFailure, describePlacement, loadData } from './partial.js'
import { withinTimeout } from './patience.js'
import { placeIn } from './placement.js'
import type { Scene } from './scene.js'
import { withoutSecrets } from './secrets.js'
import { stateWriter } from './state.js'

/** A widget that the viewer has on the page, and the size of its slot. */
export async function findWidget(scene: Scene, id: string): Promise<{ widget: ArrangedWidget; size: Size }> {
  const { slots } = await readArrangement(
    scene.reader,
    scene.portal.catalog,
    scene.viewer,
    scene.widgetable,
    scene.target,
  )
  for (const { widgets, size } of slots) {
    const widget = widgets.find((candidate) => candidate.id === id)
    if (widget) return { widget, size }
  }
  throw notFound()
}

/** What the widget's partial is given, as plain data. */
export async function widgetData(scene: Scene, id: string): Promise<object> {
  const drawing = await drawingOf(scene, id)
  const data = await guarded(drawing, () => loadData(drawing))
  return {
    ...describePlacement(scene, drawing.placement),
    current_user: describeViewer(scene.portal.url, scene.viewer),
    ...data,
  }
}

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
  return withoutSecrets(drawing, result ?? {})
}

async function drawingOf(scene: Scene, id: string): Promise<Drawing> {
  const { widget, size } = await findWidget(scene, id)
  const definition = scene.portal.catalog.widgets.get(widget.name)
  if (!definition) throw new Problem('not_found', 'widget.missing', { name: widget.name })
  return drawingFor(scene, await placeIn(scene, widget, definition, size))
}

function deny({ placement }: Drawing): never {
  throw placement.may.signedIn
    ? new Problem('forbidden', 'problem.forbidden')
    : new Problem('unauthenticated', 'problem.unauthenticated')
}

/** Lets a refusal through, and turns any other exception into one that tells its cause to site admins only. */
async function guarded<T>(drawing: Drawing, work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof Problem) throw error
    const cause = describeFailure(drawing, error)
    throw new Problem('widget_failed', drawing.scene.viewer.user?.admin ? 'widget.failed_because' : 'widget.failed', {
      cause,
    })
  }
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
      const { key, values } = verbatim(withoutSecrets(drawing, message))
      throw new Problem('invalid', key, values, { field })
    },
    readText: async (file, declared) => decodeText(await bytesOf(file), { declared, fallback: 'detect' }),
    async saveImage(file) {
      const upload = { ownerId: placement.owner.id, purpose: 'widget', subjectId: placement.widget.id } as const
      return saveUpload(scene.portal.store, scene.viewer, { ...upload, bytes: await bytesOf(file) })
    },
  }
}
