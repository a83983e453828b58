import type { Viewer } from '../accounts/viewer.js'
import { applyChanges, type Change, invert } from '../arrangement/changes.js'
import type { Layer } from '../arrangement/types.js'
import type { Catalog } from '../catalog/types.js'
import { Problem } from '../problem.js'
import type { Reader } from '../store/types.js'
import { commit, type Deps, type Outcome } from './commit.js'
import type { Step } from './draft-store.js'
import { type OpenLayer, openLayer } from './open-layer.js'
import { readRevisions } from './revisions.js'
import type { LayerRequest } from './submit.js'
import type { Target, Widgetable } from './widgetables.js'
import { inWords, type Speaker, wordingFor } from './words.js'

export interface HistoryEntry {
  revision: number
  at: Date
  /** Null for the command line, and for someone who has been deleted. */
  author: { username: string; displayName: string } | null
  kind: Step['kind']
  lines: string[]
  /** Whether the layer stands as this entry left it. */
  current: boolean
}

const PAGE = 30
const MOST_RESTORED = 10_000

/** Newest first. `next` is the `before` of the following page. */
export async function readHistory(
  reader: Reader,
  catalog: Catalog,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
  speaker: Speaker,
  { before, limit = PAGE }: { before?: number; limit?: number } = {},
): Promise<{ entries: HistoryEntry[]; next?: number }> {
  const open = await openLayer(reader, catalog, viewer, widgetable, { ...target, draft: false })
  const rows = await readRevisions(reader, open.seat.id, { before, most: limit })
  const steps = rows.filter(({ changes }) => changes.length > 0)
  const wording = await wordingFor(
    reader,
    open,
    steps.flatMap(({ changes }) => changes),
    speaker,
  )
  const authors = await reader.db.user.findMany({
    where: { id: { in: steps.flatMap(({ authorId }) => authorId ?? []) } },
    select: { id: true, username: true, displayName: true },
  })

  const entries = steps.map(({ number, createdAt, authorId, kind, changes }, index) => ({
    revision: number,
    at: createdAt,
    author: authors.find(({ id }) => id === authorId) ?? null,
    kind,
    lines: inWords(wording, changes),
    current: index === 0 && rows[0]?.number === open.top.revision,
  }))
  const oldest = rows.at(-1)?.number
  const older = oldest && (await reader.db.revision.count({ where: { layerId: open.seat.id, number: oldest - 1 } }))
  return { entries, next: older ? oldest : undefined }
}

/** An outcome's changes in words, such as what an undo has just done. */
export async function describeChanges(
  reader: Reader,
  catalog: Catalog,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
  changes: readonly Change[],
  speaker: Speaker,
): Promise<string[]> {
  const open = await openLayer(reader, catalog, viewer, widgetable, target)
  return inWords(await wordingFor(reader, open, changes, speaker), changes)
}

/** Brings the layer back to how it stood after a revision, as a new step. Widgets keep their ids, so overrides hold. */
export async function restoreRevision(
  deps: Deps,
  viewer: Viewer,
  widgetable: Widgetable,
  { requestId, ...target }: LayerRequest,
  revision: number,
): Promise<Outcome> {
  const open = await openLayer(deps.store, deps.catalog, viewer, widgetable, target)
  return commit(deps.store, open, {
    kind: 'restore',
    requestId,
    apply: (latest, writer) => layerAfter(writer.reader, latest, revision),
  })
}

async function layerAfter(reader: Reader, { published }: OpenLayer, revision: number): Promise<Layer> {
  const since = await readRevisions(reader, published.id, { after: revision, most: MOST_RESTORED })
  if (since.length !== published.revision - revision) {
    throw new Problem('not_found', 'editing.no_such_revision', { revision }, { field: 'revision' })
  }
  return applyChanges(
    published,
    since.flatMap(({ changes }) => invert(changes)),
  )
}
