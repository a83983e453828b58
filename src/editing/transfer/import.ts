import type { Viewer } from '../../accounts/viewer.js'
import { requireUnsuspended } from '../../arrangement/desk.js'
import { commit, type Deps, type Outcome, rehearse } from '../commit.js'
import { type OpenLayer, openLayer } from '../open-layer.js'
import type { LayerRequest } from '../submit.js'
import { toolsFor } from '../tools.js'
import type { Target, Widgetable } from '../widgetables.js'
import type { Speaker } from '../words.js'
import { type Built, buildLayer } from './build.js'
import { formerWidgets } from './ids.js'
import { readLayerFile, refusal } from './read.js'

export interface Transferred extends Outcome {
  /** How many of the source's widgets or settings have no place here. */
  skipped: number
}

/** Replaces a layer with a file's, as one step. A file with any fault changes nothing. */
export async function importLayer(
  deps: Deps,
  viewer: Viewer,
  widgetable: Widgetable,
  { requestId, ...target }: LayerRequest,
  file: string | Uint8Array,
  speaker: Speaker,
): Promise<Transferred> {
  const open = await openLayer(deps.store, deps.catalog, viewer, widgetable, target)
  const build = await prepareImport(deps, open, file, speaker)
  const { skipped } = build(open)
  return {
    ...(await commit(deps.store, open, { kind: 'import', requestId, apply: (now) => build(now).layer })),
    skipped,
  }
}

export async function previewImport(
  deps: Deps,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
  file: string | Uint8Array,
  speaker: Speaker,
): Promise<Transferred> {
  const open = await openLayer(deps.store, deps.catalog, viewer, widgetable, target)
  const { layer, skipped } = (await prepareImport(deps, open, file, speaker))(open)
  return { ...rehearse(open, layer), skipped }
}

async function prepareImport(
  deps: Deps,
  open: OpenLayer,
  file: string | Uint8Array,
  speaker: Speaker,
): Promise<(open: OpenLayer) => Built> {
  requireUnsuspended(open)
  const yaml = readLayerFile(file, speaker)
  const audiences = (yaml.value.widgets ?? []).map(({ audience }) => audience)
  const tools = await toolsFor(deps, open, audiences)
  const former = await formerWidgets(deps.store, open.seat.id, yaml.value)
  return (latest) => {
    const built = buildLayer(latest, yaml.value, tools, former)
    if (built.faults.length > 0) throw refusal(yaml, built.faults, speaker)
    return built
  }
}
