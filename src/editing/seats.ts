import { isSiteAdmin, requireManager, requireSiteAdmin, requireUser } from '../accounts/access.js'
import { visibleOwner } from '../accounts/owners.js'
import { SITE_ID } from '../accounts/site.js'
import type { Viewer } from '../accounts/viewer.js'
import type { Layer, Level, Viewpoint } from '../arrangement/types.js'
import { Problem } from '../problem.js'
import type { Reader } from '../store/types.js'
import { levelsOf, type Target, type Widgetable } from './widgetables.js'

/** A layer's place in a stack. It exists whether or not anyone has written that layer yet. */
export interface Seat extends Pick<Layer, 'id' | 'level' | 'partyId' | 'personal' | 'addsOnly'> {
  widgetableId: string
}

/** The layers that this viewer sees, bottom first. */
export function seatsSeenBy(viewer: Viewer, widgetable: Widgetable): Seat[] {
  return levelsOf(widgetable).flatMap((level) =>
    partiesAt(level, viewer, widgetable).map((partyId) => seatOf(widgetable, level, partyId)),
  )
}

/** The layer that a target names and those below it, if this viewer may edit it. */
export async function seatsEditedBy(
  reader: Reader,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
): Promise<{ below: Seat[]; top: Seat }> {
  if (!viewer.operator) requireUser(viewer)
  const levels = levelsOf(widgetable)
  if (!levels.includes(target.layer)) {
    throw new Problem('invalid', 'input.one_of', { choices: levels.join(', ') }, { field: 'layer' })
  }
  const top = seatOf(widgetable, target.layer, await editedParty(reader, viewer, widgetable, target))
  if (target.draft && top.level === 'user')
    throw new Problem('invalid', 'editing.no_user_draft', {}, { field: 'draft' })

  const lower = levels.slice(0, levels.indexOf(top.level))
  return { below: seatsSeenBy(viewer, widgetable).filter(({ level }) => lower.includes(level)), top }
}

export function seatOf({ kind, id }: Pick<Widgetable, 'kind' | 'id'>, level: Level, partyId: string): Seat {
  const onProfile = kind === 'group' || kind === 'user'
  const widgetableId = onProfile && level === 'site' ? `${kind}-default` : id
  return {
    id: `${widgetableId}:${partyId}`,
    widgetableId,
    level,
    partyId,
    personal: level === 'user' && kind !== 'user',
    addsOnly: level === 'group' && kind === 'dashboard',
  }
}

export function viewpointOf(viewer: Viewer, role: Viewpoint['role']): Viewpoint {
  return {
    signedIn: viewer.user !== null || viewer.operator === true,
    siteAdmin: isSiteAdmin(viewer),
    groupIds: new Set(viewer.groups.map(({ id }) => id)),
    role,
  }
}

function partiesAt(level: Level, { user, groups }: Viewer, { kind, owner }: Widgetable): string[] {
  if (level === 'site') return [SITE_ID]
  if (level === kind) return [owner.id]
  if (level === 'group') return groups.map(({ id }) => id)
  return user ? [user.id] : []
}

async function editedParty(reader: Reader, viewer: Viewer, widgetable: Widgetable, target: Target): Promise<string> {
  const { layer, group } = target
  if (layer === 'site') {
    requireSiteAdmin(viewer)
    return SITE_ID
  }
  if (layer === widgetable.kind) {
    requireManager(viewer, widgetable.owner)
    return widgetable.owner.id
  }
  if (layer === 'user') return requireUser(viewer).id

  if (!group) throw new Problem('invalid', 'input.required', undefined, { field: 'group' })
  const owner = await visibleOwner(reader, viewer, 'group', group)
  requireManager(viewer, owner)
  return owner.id
}
