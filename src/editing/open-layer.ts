import type { Viewer } from '../accounts/viewer.js'
import { merge } from '../arrangement/merge.js'
import type { Arrangement, Layer, Rules, Stack, Viewpoint } from '../arrangement/types.js'
import type { Catalog } from '../catalog/types.js'
import type { Reader } from '../store/types.js'
import { type Draft, findDraft, withDraft } from './draft-store.js'
import { readLayer } from './layers.js'
import { rulesOf } from './rules.js'
import { type Seat, seatsEditedBy, viewpointOf } from './seats.js'
import type { Target, Widgetable } from './widgetables.js'

/** A layer in the hands of someone who may edit it. As a stack, its top has the draft applied if one was asked for. */
export interface OpenLayer extends Stack {
  viewer: Viewer
  widgetable: Widgetable
  target: Target
  seat: Seat
  published: Layer
  draft?: Draft
  catalog: Catalog
  rules: Rules
  viewpoint: Viewpoint
}

export async function openLayer(
  reader: Reader,
  catalog: Catalog,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
): Promise<OpenLayer> {
  const seats = await seatsEditedBy(reader, viewer, widgetable, target)
  const [published, below, draft] = await Promise.all([
    readLayer(reader, seats.top),
    Promise.all(seats.below.map((seat) => readLayer(reader, seat))),
    target.draft ? findDraft(reader, seats.top.id, viewer) : undefined,
  ])
  return {
    viewer,
    widgetable,
    target,
    seat: seats.top,
    below,
    top: withDraft(published, draft),
    published,
    draft,
    catalog,
    rules: rulesOf(catalog),
    viewpoint: viewpointOf(viewer, 'editor'),
  }
}

/** What the editor sees, or would see with `top` in place of the present layer. */
export function arrangementOf(open: OpenLayer, top: Layer = open.top): Arrangement {
  const arrangement = merge({ below: open.below, top }, open.rules, open.viewpoint)
  return open.draft ? { ...arrangement, version: `${arrangement.version}-${open.draft.steps.at(-1)?.id}` } : arrangement
}
