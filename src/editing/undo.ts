import type { Viewer } from '../accounts/viewer.js'
import type { Change } from '../arrangement/changes.js'
import type { Layer } from '../arrangement/types.js'
import { type Direction, reverse, reversibleSteps } from '../arrangement/undo.js'
import type { Reader } from '../store/types.js'
import { findDraft } from './draft-store.js'
import type { OpenLayer } from './open-layer.js'
import { seatsEditedBy } from './seats.js'
import type { Target, Widgetable } from './widgetables.js'

/** How many of a person's latest requests undo and redo look at. */
const MOST_STEPS = 400

export async function undoState(
  reader: Reader,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
): Promise<Record<Direction, boolean>> {
  const { top } = await seatsEditedBy(reader, viewer, widgetable, target)
  const steps: { kind: string }[] = target.draft
    ? ((await findDraft(reader, top.id, viewer))?.steps ?? [])
    : await stepsBy(reader, top.id, viewer)
  const { undo, redo } = reversibleSteps(steps)
  return { undo: undo !== undefined, redo: redo !== undefined }
}

/** The layer without the editor's own last request, or without their last undo. */
export async function reverseLast(reader: Reader, open: OpenLayer, direction: Direction): Promise<Layer> {
  const { top, target, draft, viewer } = open
  if (target.draft) return reverse(top, reversibleSteps(draft?.steps ?? [])[direction]?.changes, direction)

  const step = reversibleSteps(await stepsBy(reader, top.id, viewer))[direction]
  const row = step && (await reader.db.revision.findFirst({ where: { layerId: top.id, number: step.number } }))
  return reverse(top, row?.changes as Change[] | undefined, direction)
}

async function stepsBy(reader: Reader, layerId: string, { user }: Viewer): Promise<{ number: number; kind: string }[]> {
  if (!user) return []
  const newestFirst = await reader.db.revision.findMany({
    where: { layerId, authorId: user.id },
    select: { number: true, kind: true },
    orderBy: { number: 'desc' },
    take: MOST_STEPS,
  })
  return newestFirst.reverse()
}
