import type { Viewer } from '../accounts/viewer.js'
import { mayPlace } from '../arrangement/abilities.js'
import { type Explanation, explain } from '../arrangement/explain.js'
import { fits } from '../arrangement/fallback.js'
import { merge } from '../arrangement/merge.js'
import type { Arrangement, Layer, Slot } from '../arrangement/types.js'
import type { Catalog, Definition } from '../catalog/types.js'
import type { Reader } from '../store/types.js'
import { readLayer } from './layers.js'
import { arrangementOf, openLayer } from './open-layer.js'
import { rulesOf } from './rules.js'
import { seatsSeenBy, viewpointOf } from './seats.js'
import { ownerKindsOf, type Target, type Widgetable } from './widgetables.js'

/** As the viewer sees it or, given a target, as they see it while editing that layer. Never writes. */
export async function readArrangement(
  reader: Reader,
  catalog: Catalog,
  viewer: Viewer,
  widgetable: Widgetable,
  target?: Target,
): Promise<Arrangement> {
  if (target) return arrangementOf(await openLayer(reader, catalog, viewer, widgetable, target))

  const below = await Promise.all(seatsSeenBy(viewer, widgetable).map((seat) => readLayer(reader, seat)))
  const top = below.pop() as Layer
  const role = top.partyId === viewer.user?.id ? 'owner' : 'reader'
  return merge({ below, top }, rulesOf(catalog), viewpointOf(viewer, role))
}

export async function explainArrangement(
  reader: Reader,
  catalog: Catalog,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
): Promise<{ arrangement: Arrangement; explanations: Map<string, Explanation> }> {
  const open = await openLayer(reader, catalog, viewer, widgetable, target)
  return { arrangement: arrangementOf(open), explanations: explain(open, open.rules, open.viewpoint) }
}

/** The widgets that this viewer could add to that layer, and to that slot if one is given. */
export function addableWidgets(
  catalog: Catalog,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
  slot?: Slot,
): Definition[] {
  const { definitions } = rulesOf(catalog)
  const kinds = ownerKindsOf(widgetable, target.layer)
  const viewpoint = viewpointOf(viewer, 'editor')
  return [...catalog.widgets.values()].filter(({ name, owners }) => {
    const rules = definitions.get(name)
    const supported = kinds.some((kind) => owners.includes(kind))
    return rules && supported && mayPlace(rules, viewpoint) && (!slot || fits(slot, rules))
  })
}
