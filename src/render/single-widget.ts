import type { ArrangedWidget } from '../arrangement/types.js'
import { readArrangement } from '../editing/arrangements.js'
import type { Size } from '../kit/controller.js'
import { notFound, Problem } from '../problem.js'
import { type Drawing, drawingFor } from './drawing.js'
import { describeFailure } from './partial.js'
import { placeIn } from './placement.js'
import type { Scene } from './scene.js'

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

export async function drawingOf(scene: Scene, id: string): Promise<Drawing> {
  const { widget, size } = await findWidget(scene, id)
  const definition = scene.portal.catalog.widgets.get(widget.name)
  if (!definition) throw new Problem('not_found', 'widget.missing', { name: widget.name })
  return drawingFor(scene, await placeIn(scene, widget, definition, size))
}

/** Lets a refusal through, and turns any other exception into one that tells its cause to site admins only. */
export async function guarded<T>(drawing: Drawing, work: () => Promise<T>): Promise<T> {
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
