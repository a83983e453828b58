import type { FastifyRequest } from 'fastify'
import { maySee } from '../../accounts/access.js'
import { findOwner, findOwnerByName, type Owner } from '../../accounts/owners.js'
import type { Viewer } from '../../accounts/viewer.js'
import type { Explanation } from '../../arrangement/explain.js'
import { widgetsOf } from '../../arrangement/merge.js'
import type { ArrangedWidget, Arrangement } from '../../arrangement/types.js'
import type { Catalog } from '../../catalog/types.js'
import { explainArrangement } from '../../editing/arrangements.js'
import { type Target, targetSchema, type Widgetable } from '../../editing/widgetables.js'
import type { Translate } from '../../language/messages.js'
import { Problem, parseInput } from '../../problem.js'
import type { Portal } from '../../render/portal.js'
import type { Scene } from '../../render/scene.js'
import type { Reader } from '../../store/types.js'
import type { Form } from '../forms.js'
import { sceneFor } from '../scene.js'

/** One layer of a widgetable, open for one request. */
export interface Editor extends Scene {
  target: Target
  t: Translate
  /** Inline SVG, by Lucide name. */
  icons: Record<string, string>
  arrangement: Arrangement
  explanations: Map<string, Explanation>
  /** The groups that the page may have to name. */
  groups: readonly { id: string; name: string; title: string }[]
}

export type ExplainedWidget = ArrangedWidget & { why: Explanation }

/** Refuses whoever may not edit that layer. */
export async function openEditor(
  request: FastifyRequest,
  portal: Portal,
  widgetable: Widgetable,
  target: Target,
): Promise<Editor> {
  const { viewer, t } = request
  const explained = await explainArrangement(portal.store, portal.catalog, viewer, widgetable, target)
  const named = target.group ? await findOwnerByName(portal.store, 'group', target.group) : undefined
  const groups = [
    ...(named ? [named] : []),
    ...viewer.groups,
    ...(await audiencesIn(portal.store, viewer, explained.arrangement)),
  ]
  const exact = { ...target, group: named?.name }
  return {
    ...sceneFor(request, portal, widgetable),
    ...explained,
    target: exact,
    t,
    icons: portal.bundles.icons,
    groups,
  }
}

async function audiencesIn(reader: Reader, viewer: Viewer, arrangement: Arrangement): Promise<Owner[]> {
  const named = widgetsOf(arrangement).flatMap(({ audience }) =>
    audience && audience !== 'signed_in' ? audience.groups : [],
  )
  const groups = await Promise.all([...new Set(named.map(({ id }) => id))].map((id) => findOwner(reader, id)))
  return groups.flatMap((group) => (group && maySee(viewer, group) ? [group] : []))
}

export function targetIn({ layer, group, draft }: Form): Target {
  return parseInput(targetSchema, { layer, group: group || undefined, draft: draft === 'true' || undefined })
}

/** The arguments that every reading verb of src/editing starts with. */
export function layerOf({
  reader,
  portal,
  viewer,
  widgetable,
  target,
}: Editor): [Reader, Catalog, Viewer, Widgetable, Target] {
  return [reader, portal.catalog, viewer, widgetable, target]
}

/** The same for the verbs that write. */
export function authorOf({ portal, viewer, widgetable }: Editor): [Portal, Viewer, Widgetable] {
  return [portal, viewer, widgetable]
}

export function widgetIn(editor: Editor, id: unknown): ExplainedWidget {
  const widget = widgetsOf(editor.arrangement).find((each) => each.id === id)
  if (!widget) throw new Problem('not_found', 'editing.no_such_widget')
  return explained(editor, widget)
}

export function explained({ explanations }: Editor, widget: ArrangedWidget): ExplainedWidget {
  return { ...widget, why: explanations.get(widget.id) as Explanation }
}

/** Whether other people's layers lie above this one. */
export function isShared({ target }: Editor): boolean {
  return target.layer !== 'user'
}
