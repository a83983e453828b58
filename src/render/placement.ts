import { type Standing, standing } from '../accounts/access.js'
import type { Owner } from '../accounts/owners.js'
import type { ArrangedWidget } from '../arrangement/types.js'
import type { Definition } from '../catalog/types.js'
import { editableLayers, widgetOwner } from '../editing/widgetables.js'
import type { LoadContext, Size } from '../kit/controller.js'
import type { Query } from '../urls.js'
import type { Linked, Scene } from './scene.js'

/** A widget in a scene, with all that decides how it is drawn. */
export interface Placement {
  widget: PlacedWidget
  definition: Definition
  size: Size
  owner: Owner
  standing: Standing
  may: LoadContext['may']
  /** Edit mode on the widget's layer, for those who may change the widget there. */
  editUrl: string | undefined
  linked: Linked | undefined
  /** In a template, and in no layer: it has no state and no URL of its own. */
  embedded?: boolean
}

export type PlacedWidget = Pick<ArrangedWidget, 'id' | 'name' | 'options' | 'from' | 'partyId'>

export async function placeIn(
  scene: Scene,
  widget: PlacedWidget,
  definition: Definition,
  size: Size,
): Promise<Placement> {
  const { viewer, widgetable } = scene
  const owner = await widgetOwner(scene.reader, widgetable, widget, definition)
  const level = standing(viewer, owner)
  const edit = level === 'admin' || widget.partyId === viewer.user?.id
  return {
    widget,
    definition,
    size,
    owner,
    standing: level,
    may: { view: true, signedIn: viewer.user !== null, member: edit || level === 'member', edit },
    editUrl: edit ? editUrl(scene, widget, owner) : undefined,
    linked: scene.linked?.id === widget.id ? scene.linked : undefined,
  }
}

/** The lowest layer that the viewer may edit and that has the widget in it, since that reaches the most people. */
function editUrl({ viewer, widgetable, portal }: Scene, widget: PlacedWidget, owner: Owner): string | undefined {
  const levels = ['site', 'group', 'user']
  const lowest = widgetable.kind === 'home' || widgetable.kind === 'dashboard' ? widget.from : owner.kind
  const floor = Math.max(levels.indexOf(lowest), levels.indexOf(widget.from))
  const target = editableLayers(viewer, widgetable).find(
    ({ layer, group }) => levels.indexOf(layer) >= floor && (!group || group === owner.name),
  )
  return target && portal.url(widgetable.path, { edit: target.layer, group: target.group, settings: widget.id })
}

/** The widget's own URL, or one below it. Names that start with `_` address the layer; the rest are its parameters. */
export function widgetUrl({ portal, widgetable, target }: Scene, id: string, below = '', params: Query = {}): string {
  const layer = { _layer: target?.layer, _group: target?.group, _draft: target?.draft }
  return portal.url(`/widgetables/${widgetable.ref}/widgets/${id}${below}`, { ...params, ...layer })
}

/** A widget that is embedded in another has the id `HOST.NAME`, and its links and parameters are its host's. */
export function hostIdOf(id: string): string {
  return id.replace(/\..*/s, '')
}

/** The page with this widget linked, which is where a link back to it leads without JavaScript. */
export function linkTo(
  { portal, widgetable }: Scene,
  { widget, embedded }: Pick<Placement, 'widget' | 'embedded'>,
  params: Query = {},
): string {
  const url = portal.url(widgetable.path, { ...params, widget: widget.id })
  return `${embedded ? url.slice(url.indexOf('?')) : url}#widget-${hostIdOf(widget.id)}`
}
