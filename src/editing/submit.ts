import { z } from 'zod'
import type { Viewer } from '../accounts/viewer.js'
import { applyEdits } from '../arrangement/apply.js'
import type { Tools } from '../arrangement/desk.js'
import { type Edit, editSchema } from '../arrangement/edits.js'
import { commit, type Deps, type Outcome, rehearse } from './commit.js'
import { type OpenLayer, openLayer } from './open-layer.js'
import { toolsFor } from './tools.js'
import { reverseLast } from './undo.js'
import { type Target, targetSchema, type Widgetable } from './widgetables.js'

const MOST_EDITS = 500

/** A target, for a request that may be retried. */
export const requestSchema = targetSchema.extend({
  requestId: z
    .string()
    .regex(/^[\x20-\x7e]{1,100}$/)
    .optional()
    .describe('Any text of up to 100 ASCII characters. A second request with the same one changes nothing.'),
})

export const revisionSchema = z.int().min(0).max(2_000_000_000)

export const submissionSchema = z.strictObject({
  ...requestSchema.shape,
  baseRevision: revisionSchema.optional().describe('A change to an option that changed after this is refused.'),
  edits: z.array(editSchema).min(1).max(MOST_EDITS),
})

export type LayerRequest = z.output<typeof requestSchema>
export type Submission = z.output<typeof submissionSchema>

/** Applies all of the edits or none. The submission must have passed `submissionSchema`. */
export async function submitEdits(
  deps: Deps,
  viewer: Viewer,
  widgetable: Widgetable,
  { edits, baseRevision, requestId, ...target }: Submission,
): Promise<Outcome> {
  const open = await openLayer(deps.store, deps.catalog, viewer, widgetable, target)
  const only = edits.length === 1 ? edits[0]?.op : undefined
  if (only === 'undo' || only === 'redo') {
    return commit(deps.store, open, {
      kind: only,
      requestId,
      apply: (latest, writer) => reverseLast(writer.reader, latest, only),
    })
  }

  const tools = await toolsForEdits(deps, open, edits)
  return commit(deps.store, open, {
    kind: 'edit',
    requestId,
    baseRevision,
    apply: (latest) => applyEdits(latest, edits, tools, (baseRevision ?? latest.top.revision) < latest.top.revision),
  })
}

/** What these edits would come to. It writes nothing, and refuses what `submitEdits` would. */
export async function previewEdits(
  deps: Deps,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
  edits: Edit[],
): Promise<Outcome> {
  const open = await openLayer(deps.store, deps.catalog, viewer, widgetable, target)
  return rehearse(open, applyEdits(open, edits, { ...(await toolsForEdits(deps, open, edits)), tentative: true }))
}

function toolsForEdits(deps: Deps, open: OpenLayer, edits: Edit[]): Promise<Tools> {
  return toolsFor(
    deps,
    open,
    edits.map((edit) => (edit.op === 'audience' ? edit.audience : null)),
  )
}
