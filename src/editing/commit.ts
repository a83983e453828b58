import { type Change, diff, WHOLE } from '../arrangement/changes.js'
import { requireUnsuspended } from '../arrangement/desk.js'
import { MOST_WIDGETS } from '../arrangement/edits.js'
import type { Arrangement, Layer } from '../arrangement/types.js'
import type { Catalog } from '../catalog/types.js'
import { notFound, Problem } from '../problem.js'
import { batchesOf } from '../store/batches.js'
import { isMissingReference } from '../store/faults.js'
import type { Secrets } from '../store/secrets.js'
import { topic } from '../store/topics.js'
import type { Reader, Store, Writer } from '../store/types.js'
import { recordActivity } from './activity.js'
import { refuseStaleOptions } from './conflicts.js'
import { findDraft, type Step, saveDraft, withDraft } from './draft-store.js'
import { lengthOfOptions, loadLayer } from './layers.js'
import { arrangementOf, type OpenLayer } from './open-layer.js'
import { claimLayer, saveChanges, saveRevision } from './save.js'

export interface Deps {
  store: Store
  catalog: Catalog
  secrets: Secrets
}

/** One request's effect on a layer: edits, an undo, an import, and so on. */
export interface Work extends Omit<Step, 'changes'> {
  /** The revision that the editor was looking at. */
  baseRevision?: number
  /** The layer as it should be. `open` is up to date, and nobody else can change it meanwhile. */
  apply(open: OpenLayer, writer: Writer): Layer | Promise<Layer>
}

export interface Outcome {
  arrangement: Arrangement
  /** The ids of the new widgets, in the order of their edits. */
  added: string[]
  changes: Change[]
}

const LONGEST_OPTIONS = 1_000_000

/** Thrown to roll back the bump of the revision when a request turns out to have been applied already. */
class Repeated {
  constructor(readonly outcome: Outcome) {}
}

/** The one way in which a layer or a draft changes: a single transaction, which starts by claiming the layer's row. */
export async function commit(store: Store, open: OpenLayer, work: Work): Promise<Outcome> {
  requireUnsuspended(open)
  try {
    const finish = await store.write((writer) => (open.target.draft ? stage : write)(writer, open, work))
    return finish()
  } catch (error) {
    if (error instanceof Repeated) return error.outcome
    throw isMissingReference(error) ? notFound() : error
  }
}

/** What `top` would come to, if it is within a layer's limits. */
export function rehearse(open: OpenLayer, top: Layer): Outcome {
  return outcomeOf(open, top, changesTo(open, top))
}

async function write(writer: Writer, earlier: OpenLayer, work: Work): Promise<() => Outcome> {
  const { seat, viewer } = earlier
  const revision = await claimLayer(writer, seat, 1)
  const published = await layerAt(writer.reader, earlier, revision - 1)
  const open = { ...earlier, published, top: published }
  const by = { layerId: seat.id, authorId: viewer.user?.id ?? null, requestId: work.requestId }

  const repeated = by.requestId && (await writer.db.revision.findFirst({ where: by, select: { changes: true } }))
  if (repeated) throw new Repeated(outcomeOf(open, published, repeated.changes as unknown as Change[]))

  const top = await withoutLostSettings(writer.reader, open, await work.apply(open, writer))
  const changes = changesTo(open, top)
  await refuseStaleOptions(writer.reader, open, top, changes, work.baseRevision)
  await saveChanges(writer, top, changes)
  await saveRevision(writer, { ...by, number: revision, kind: work.kind, changes })
  await recordActivity(writer, open, top, changes)
  writer.touch(topic.layer(seat.id))
  return () => outcomeOf(open, { ...top, revision }, changes)
}

/** Leaves the revision alone: nobody else can tell that a draft exists. */
async function stage(writer: Writer, before: OpenLayer, work: Work): Promise<() => Outcome> {
  const { kind, requestId, baseRevision, apply } = work
  const { seat, viewer } = before
  const published = await layerAt(writer.reader, before, await claimLayer(writer, seat, 0))
  const earlier = await findDraft(writer.reader, seat.id, viewer)
  const open = { ...before, published, draft: earlier, top: withDraft(published, earlier) }

  const repeated = requestId && earlier?.steps.find((step) => step.requestId === requestId)
  if (repeated) throw new Repeated(outcomeOf(open, open.top, repeated.changes))

  const staged = await apply(open, writer)
  const changes = changesTo(open, staged)
  await refuseStaleOptions(writer.reader, open, staged, changes, baseRevision)
  const draft = await saveDraft(writer, viewer, { published, staged, earlier, step: { kind, requestId, changes } })
  return () => outcomeOf({ ...open, draft }, withDraft(published, draft), changes)
}

/** The cached layer serves unless someone got in between. */
async function layerAt(reader: Reader, { published, seat }: OpenLayer, revision: number): Promise<Layer> {
  return published.revision === revision ? published : { ...(await loadLayer(reader, seat)), revision }
}

/** An old step may bring back a setting whose widget has since been pruned, or has gone with its group. */
async function withoutLostSettings(reader: Reader, open: OpenLayer, top: Layer): Promise<Layer> {
  const isKnown = (id: string): boolean =>
    open.top.settings.has(id) || open.below.some(({ widgets }) => widgets.has(id))
  const doubtful = [...top.settings.keys()].filter((id) => !isKnown(id))
  if (doubtful.length === 0) return top

  const lost = new Set(doubtful)
  for (const batch of batchesOf(doubtful)) {
    const found = await reader.db.widget.findMany({ where: { id: { in: batch } }, select: { id: true } })
    for (const { id } of found) lost.delete(id)
  }
  return { ...top, settings: new Map([...top.settings].filter(([id]) => !lost.has(id))) }
}

function changesTo({ top: before }: OpenLayer, top: Layer): Change[] {
  const field = 'edits'
  if (top.widgets.size > Math.max(MOST_WIDGETS, before.widgets.size)) {
    throw new Problem('invalid', 'editing.too_many_widgets', { limit: MOST_WIDGETS }, { field })
  }
  const length = lengthOfOptions(top)
  if (length > LONGEST_OPTIONS && length > lengthOfOptions(before)) {
    throw new Problem('invalid', 'editing.too_much_text', { limit: LONGEST_OPTIONS }, { field })
  }
  return diff(before, top)
}

function outcomeOf(open: OpenLayer, top: Layer, changes: Change[]): Outcome {
  const added = changes.filter(({ field, to }) => field === WHOLE && to).map(({ id }) => id)
  return { arrangement: arrangementOf(open, top), added, changes }
}
