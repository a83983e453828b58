import type { Viewer } from '../accounts/viewer.js'
import { applyChanges, diff, isOrphan, optionOf, overtaken } from '../arrangement/changes.js'
import type { Layer } from '../arrangement/types.js'
import type { Catalog } from '../catalog/types.js'
import { Problem } from '../problem.js'
import type { Reader, Writer } from '../store/types.js'
import { commit, type Deps, type Outcome } from './commit.js'
import { optionConflict } from './conflicts.js'
import { deleteDraft, findDraft } from './draft-store.js'
import { type OpenLayer, openLayer } from './open-layer.js'
import { seatsEditedBy } from './seats.js'
import type { LayerRequest } from './submit.js'
import type { Target, Widgetable } from './widgetables.js'
import { inWords, type Speaker, wordingFor } from './words.js'

/** The viewer's draft of a layer, if they have one, with what publishing it would change. */
export async function readDraft(
  reader: Reader,
  catalog: Catalog,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
  speaker: Speaker,
): Promise<{ updatedAt: Date; lines: string[] } | undefined> {
  const open = await openLayer(reader, catalog, viewer, widgetable, { ...target, draft: true })
  if (!open.draft) return undefined
  const changes = diff(open.published, open.top)
  return { updatedAt: open.draft.updatedAt, lines: inWords(await wordingFor(reader, open, changes, speaker), changes) }
}

/** One revision, which one undo takes back. An option that someone changed meanwhile needs `overwrite`. */
export async function publishDraft(
  deps: Deps,
  viewer: Viewer,
  widgetable: Widgetable,
  { requestId, ...target }: LayerRequest,
  { overwrite = false }: { overwrite?: boolean } = {},
): Promise<Outcome> {
  const open = await openLayer(deps.store, deps.catalog, viewer, widgetable, { ...target, draft: false })
  return commit(deps.store, open, {
    kind: 'publish',
    requestId,
    apply: (latest, writer) => takeDraft(writer, latest, overwrite),
  })
}

export async function discardDraft(
  { store }: Deps,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
): Promise<void> {
  const { top } = await seatsEditedBy(store, viewer, widgetable, target)
  await store.write((writer) => deleteDraft(writer, top.id, viewer))
}

async function takeDraft(writer: Writer, open: OpenLayer, overwrite: boolean): Promise<Layer> {
  const { published, viewer } = open
  const draft = await findDraft(writer.reader, published.id, viewer)
  if (!draft) throw new Problem('not_found', 'editing.no_draft')

  const top = applyChanges(published, draft.changes)
  const options = draft.changes.filter((change) => optionOf(change.field) && !isOrphan(published, change))
  const stale = overwrite ? [] : overtaken(published, options)
  if (stale.length > 0) throw optionConflict(open, top, stale)
  await deleteDraft(writer, published.id, viewer)
  return top
}
