import { type Change, keyOf, optionOf } from '../arrangement/changes.js'
import { widgetsOf } from '../arrangement/merge.js'
import { withoutSecrets } from '../arrangement/secrets.js'
import type { Layer, Options } from '../arrangement/types.js'
import { Problem } from '../problem.js'
import type { Reader } from '../store/types.js'
import { countSteps } from './draft-store.js'
import { arrangementOf, type OpenLayer } from './open-layer.js'
import { readRevisions } from './revisions.js'

const MOST_REVISIONS = 1000

/** Refuses changes to options that were changed after `baseRevision`. Everything else combines. */
export async function refuseStaleOptions(
  reader: Reader,
  open: OpenLayer,
  top: Layer,
  changes: readonly Change[],
  baseRevision: number | undefined,
): Promise<void> {
  const options = changes.filter(({ field }) => optionOf(field))
  if (baseRevision === undefined || baseRevision === open.top.revision || options.length === 0) return

  const { unseen, complete } = await changesSince(reader, open, baseRevision)
  const touched = new Set(unseen.map(keyOf))
  // Where the history no longer tells, any stored value may be one that the editor has not seen.
  const stale = options.filter((change) => touched.has(keyOf(change)) || (!complete && change.from !== null))
  if (stale.length > 0) throw optionConflict(open, top, stale)
}

async function changesSince(
  reader: Reader,
  { published, draft }: OpenLayer,
  revision: number,
): Promise<{ unseen: Change[]; complete: boolean }> {
  const staged = draft?.steps.filter((step) => step.revision > revision) ?? []
  const seen = revision - (countSteps(draft) - staged.length)
  const rows = await readRevisions(reader, published.id, { after: seen, most: MOST_REVISIONS })
  const unseen = [...rows, ...staged].flatMap(({ changes }) => changes)
  return { unseen, complete: rows.length === published.revision - seen }
}

/** Gives both values of each option, so that the person can choose. */
export function optionConflict(open: OpenLayer, top: Layer, changes: readonly Change[]): Problem {
  const [present, wanted] = [optionsWith(open, open.top), optionsWith(open, top)]
  const conflicts = changes.map(({ id, field }) => {
    const option = optionOf(field) ?? field
    return { id, option, current: present.get(id)?.[option], yours: wanted.get(id)?.[option] }
  })
  const phrase = { key: 'editing.option_conflict' }
  return new Problem('conflict', phrase.key, undefined, {
    fields: Object.fromEntries(conflicts.map(({ option }) => [`options.${option}`, phrase])),
    details: { revision: open.top.revision, conflicts },
  })
}

function optionsWith(open: OpenLayer, top: Layer): Map<string, Options> {
  const widgets = widgetsOf(arrangementOf(open, top))
  return new Map(
    widgets.map(({ id, name, options }) => [id, withoutSecrets(options, open.rules.definitions.get(name))]),
  )
}
