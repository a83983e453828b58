import { maySee } from '../accounts/access.js'
import { findOwnerByName } from '../accounts/owners.js'
import type { Tools } from '../arrangement/desk.js'
import type { EditOf } from '../arrangement/edits.js'
import { newId } from '../ids.js'
import { Problem } from '../problem.js'
import type { Deps } from './commit.js'
import type { OpenLayer } from './open-layer.js'
import { ownerKindsOf } from './widgetables.js'

const MOST_GROUPS = 200

/** Looks up beforehand the groups that these audiences name, so that applying the edits waits for nothing. */
export async function toolsFor(
  { store, secrets }: Deps,
  { rules, viewpoint, viewer, widgetable, seat }: OpenLayer,
  audiences: readonly (EditOf<'audience'>['audience'] | undefined)[],
): Promise<Tools> {
  const names = new Set(audiences.flatMap((audience) => (audience && audience !== 'signed_in' ? audience.groups : [])))
  if (names.size > MOST_GROUPS) {
    throw new Problem('invalid', 'input.too_big.array', { limit: MOST_GROUPS }, { field: 'audience' })
  }
  const groups = new Map<string, { id: string; name: string }>()
  for (const typed of names) {
    const group = await findOwnerByName(store, 'group', typed)
    if (group && maySee(viewer, group)) groups.set(typed, { id: group.id, name: group.name })
  }
  const ownerKinds = ownerKindsOf(widgetable, seat.level)
  return { rules, viewpoint, groups, ownerKinds, newId, noise: newId, seal: (text) => secrets.seal(text) }
}
