import { describeViewer } from './context.js'
import { describePlacement, loadData } from './partial.js'
import type { Scene } from './scene.js'
import { drawingOf, guarded } from './single-widget.js'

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
