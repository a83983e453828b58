import { isDeepStrictEqual } from 'node:util'
import { requireUser } from '../accounts/access.js'
import type { Viewer } from '../accounts/viewer.js'
import { applyChanges, type Change, diff, isOrphan, keyOf } from '../arrangement/changes.js'
import type { Layer } from '../arrangement/types.js'
import { newId } from '../ids.js'
import type { Prisma, Reader, Writer } from '../store/types.js'

export const STEP_KINDS = ['edit', 'undo', 'redo', 'publish', 'import', 'copy', 'restore', 'starter'] as const

/** One request that changed a layer or a draft. */
export interface Step {
  kind: (typeof STEP_KINDS)[number]
  requestId?: string
  changes: Change[]
}

/** Kept as changes rather than as a copy, so that what others publish meanwhile shows through. */
export interface Draft {
  /** Each `from` is the published value that the author saw when they first changed that field. */
  changes: Change[]
  /** `number` counts the draft's steps, and `revision` is the draft's after that step. */
  steps: (Step & { id: string; number: number; revision: number })[]
  updatedAt: Date
}

const MOST_STEPS = 200
const LONGEST_STEPS = 4_000_000

export function findDraft(reader: Reader, layerId: string, viewer: Viewer): Promise<Draft | undefined> {
  const key = { layerId, authorId: requireUser(viewer).id }
  return reader.cached(topicOf(key), async (inner) => {
    inner.on(topicOf(key))
    const row = await inner.db.draft.findUnique({ where: { layerId_authorId: key } })
    return (row ?? undefined) as Draft | undefined
  })
}

/** The layer as its author sees it. Its revision goes up with each step of the draft and each published one. */
export function withDraft(published: Layer, draft: Draft | undefined): Layer {
  if (!draft) return published
  return { ...applyChanges(published, draft.changes), revision: published.revision + countSteps(draft) }
}

export function countSteps(draft: Draft | undefined): number {
  return draft?.steps.at(-1)?.number ?? 0
}

/** Records the step that has turned the author's draft into `staged`. */
export async function saveDraft(
  writer: Writer,
  viewer: Viewer,
  { published, staged, earlier, step }: { published: Layer; staged: Layer; earlier?: Draft; step: Step },
): Promise<Draft> {
  const key = { layerId: published.id, authorId: requireUser(viewer).id }
  const number = countSteps(earlier) + 1
  const draft = {
    changes: netChanges(published, staged, earlier?.changes ?? []),
    steps: latest([...(earlier?.steps ?? []), { ...step, id: newId(), number, revision: published.revision + number }]),
    updatedAt: writer.now(),
  }
  const data = { ...draft, changes: asJson(draft.changes), steps: asJson(draft.steps) }
  await writer.db.draft.upsert({
    where: { layerId_authorId: key },
    create: { ...key, ...data },
    update: data,
    select: { layerId: true },
  })
  writer.touch(topicOf(key))
  return draft
}

export async function deleteDraft(writer: Writer, layerId: string, viewer: Viewer): Promise<void> {
  const key = { layerId, authorId: requireUser(viewer).id }
  await writer.db.draft.deleteMany({ where: key })
  writer.touch(topicOf(key))
}

/** Changes to a widget that someone has removed meanwhile are kept, in case it comes back. */
function netChanges(published: Layer, staged: Layer, earlier: readonly Change[]): Change[] {
  const seen = new Map(earlier.map((change) => [keyOf(change), change]))
  const present = diff(published, staged)
    .map((change) => ({ ...change, from: (seen.get(keyOf(change)) ?? change).from }))
    .filter(({ from, to }) => !isDeepStrictEqual(from, to))
  return [...present, ...earlier.filter((change) => isOrphan(published, change))]
}

function latest(steps: Draft['steps']): Draft['steps'] {
  let length = 0
  const tooOld = steps.findLastIndex((step) => {
    length += JSON.stringify(step).length
    return length > LONGEST_STEPS
  })
  return steps.slice(Math.min(tooOld + 1, steps.length - 1)).slice(-MOST_STEPS)
}

function asJson(value: readonly object[]): Prisma.InputJsonValue {
  return value as Prisma.InputJsonArray
}

function topicOf({ layerId, authorId }: { layerId: string; authorId: string }): string {
  return `draft:${layerId}:${authorId}`
}
