import { maySee, requireUser } from '../accounts/access.js'
import { findOwner, type Owner, siteOwner, visibleOwner } from '../accounts/owners.js'
import { type User, VISITOR, type Viewer } from '../accounts/viewer.js'
import { merge } from '../arrangement/merge.js'
import type { Arrangement, Layer } from '../arrangement/types.js'
import type { Catalog } from '../catalog/types.js'
import { Problem } from '../problem.js'
import type { Reader } from '../store/types.js'
import { readLayer } from './layers.js'
import { type OpenLayer, openLayer } from './open-layer.js'
import { seatOf, viewpointOf } from './seats.js'
import type { Target, Widgetable } from './widgetables.js'

export interface Persona {
  as: 'visitor' | 'member'
  /** The names of further groups that the member is in. */
  groups?: string[]
}

export interface Pretence {
  arrangement: Arrangement
  /** Someone who does not exist, and so has nothing of their own. Draw the widgets for them. */
  viewer: Viewer
  /** False if such a person cannot open this page at all. */
  admitted: boolean
}

const NOBODY = 'nobody'

/** A layer, draft included, as someone else would get it. No real person's layer is ever read. */
export async function viewAs(
  reader: Reader,
  catalog: Catalog,
  editor: Viewer,
  widgetable: Widgetable,
  target: Target,
  persona: Persona,
): Promise<Pretence> {
  const open = await openLayer(reader, catalog, editor, widgetable, target)
  if (open.seat.personal) throw new Problem('forbidden', 'editing.shared_layers_only')

  const viewer = persona.as === 'visitor' ? VISITOR : await pretendMember(reader, open, persona.groups ?? [])
  const below = [...open.below, open.top, ...(await otherGroupsLayers(reader, open, viewer))]
  const top = below.pop() as Layer
  const arrangement = merge({ below, top }, open.rules, viewpointOf(viewer, 'reader'))

  const guards = [await siteOwner(reader), widgetable.owner]
  const admitted =
    widgetable.kind === 'dashboard' ? viewer.user !== null : guards.every((owner) => maySee(viewer, owner))
  return { arrangement, viewer, admitted }
}

/** Only in groups that the editor is in or runs: pretending must not show more than they could see anyway. */
async function pretendMember(reader: Reader, { viewer: editor, seat }: OpenLayer, names: string[]): Promise<Viewer> {
  const groups = new Map<string, Owner>()
  const edited = seat.level === 'group' ? await findOwner(reader, seat.partyId) : undefined
  if (edited) groups.set(edited.id, edited)
  for (const name of names) {
    const group = await visibleOwner(reader, editor, 'group', name)
    if (!maySee(editor, group, 'members')) {
      throw new Problem('forbidden', 'editing.not_your_group', { name }, { field: 'groups' })
    }
    groups.set(group.id, group)
  }
  const user: User = {
    ...requireUser(editor),
    id: NOBODY,
    username: '',
    displayName: '',
    admin: false,
    pictureId: null,
  }
  return { user, groups: [...groups.values()].map(({ id, name, title }) => ({ id, name, title, role: 'member' })) }
}

function otherGroupsLayers(reader: Reader, { widgetable, seat }: OpenLayer, { groups }: Viewer): Promise<Layer[]> {
  const others = widgetable.kind === 'dashboard' ? groups.filter(({ id }) => id !== seat.partyId) : []
  return Promise.all(others.map(({ id }) => readLayer(reader, seatOf(widgetable, 'group', id))))
}
