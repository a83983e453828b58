import type { ArrangedWidget } from '../arrangement/types.js'
import { linkTo } from './placement.js'
import type { Scene } from './scene.js'
import { templates } from './templates.js'

/** The fold button outside edit mode. Someone who cannot keep a fold can still look inside a folded widget. */
export function foldControl(scene: Scene, widget: ArrangedWidget, title: string, mayKeepFolds: boolean): string {
  const { portal, widgetable, locale } = scene
  const keeps = mayKeepFolds && widget.may.fold
  if (!keeps && !widget.folded) return ''

  const edits = `/widgetables/${widgetable.ref}/edits`
  return templates.fold({
    id: widget.id,
    open: String(!showsFolded(scene, widget)),
    label: locale.t('widget.fold', { title }),
    icon: portal.bundles.icons['chevron-up'],
    ...(keeps
      ? { action: portal.url(edits), api: portal.url(`/api/v1${edits}`), back: portal.url(widgetable.path) }
      : { link: showsFolded(scene, widget) ? linkTo(scene, { widget }) : portal.url(widgetable.path) }),
  })
}

/** A link to a widget opens it. */
export function showsFolded(scene: Scene, widget: { id: string; folded?: boolean }): boolean {
  return Boolean(widget.folded) && scene.linked?.id !== widget.id
}
