import { z } from 'zod'
import { mayManage, requireSiteAdmin, requireUser } from '../accounts/access.js'
import { findOwner, type Owner, siteOwner, visibleOwner } from '../accounts/owners.js'
import type { Viewer } from '../accounts/viewer.js'
import { nameSchema } from '../arrangement/edits.js'
import type { ArrangedWidget, Level } from '../arrangement/types.js'
import { notFound } from '../problem.js'
import type { Reader } from '../store/types.js'

export interface Widgetable {
  ref: string
  kind: 'home' | 'dashboard' | 'group' | 'user'
  id: string
  /** On the dashboard, the viewer. On a default for profiles, the site. */
  owner: Owner
  path: string
}

/** The widgetables that hold the site's four layers. */
export const SITE_REFS = ['home', 'dashboard', 'group-default', 'user-default']

export const targetSchema = z.object({
  layer: z.enum(['site', 'group', 'user']),
  group: nameSchema.optional().describe('On the dashboard, the group whose layer is meant.'),
  draft: z.boolean().optional().describe("The caller's draft of that layer."),
})

/** One layer of a widgetable, as its editor names it. */
export type Target = z.output<typeof targetSchema>

export async function findWidgetable(reader: Reader, viewer: Viewer, ref: string): Promise<Widgetable> {
  if (ref === 'home') return { ref, kind: ref, id: ref, owner: await siteOwner(reader), path: '/' }

  if (ref === 'dashboard') {
    const user = viewer.operator ? undefined : await findOwner(reader, requireUser(viewer).id)
    return { ref, kind: ref, id: ref, owner: user ?? (await siteOwner(reader)), path: '/dashboard' }
  }

  if (ref === 'group-default' || ref === 'user-default') {
    requireSiteAdmin(viewer)
    const kind = ref === 'group-default' ? 'group' : 'user'
    return { ref, kind, id: ref, owner: await siteOwner(reader), path: `/admin/defaults/${kind}s` }
  }

  const [, kind, name] = /^(group|user):(.+)$/.exec(ref) ?? []
  if ((kind !== 'group' && kind !== 'user') || !name) throw notFound()
  const owner = await visibleOwner(reader, viewer, kind, name)
  return { ref: `${kind}:${owner.name}`, kind, id: owner.id, owner, path: owner.path }
}

/** The layers that a widgetable has, bottom first. */
export function levelsOf({ kind, owner }: Widgetable): Level[] {
  if (kind === 'home') return ['site', 'user']
  if (kind === 'dashboard') return ['site', 'group', 'user']
  if (owner.kind === 'site') return ['site']
  return kind === 'group' ? ['site', 'group', 'user'] : ['site', 'user']
}

/** The layers to offer this viewer, bottom first. */
export function editableLayers(viewer: Viewer, widgetable: Widgetable): Target[] {
  const { user, groups } = viewer
  if (!user) return []
  return levelsOf(widgetable).flatMap((layer): Target[] => {
    if (layer === 'site') return user.admin ? [{ layer }] : []
    if (layer === 'user' && widgetable.kind !== 'user') return [{ layer }]
    if (widgetable.kind !== 'dashboard') return mayManage(viewer, widgetable.owner) ? [{ layer }] : []
    return groups.filter(({ role }) => role === 'admin').map(({ name }) => ({ layer, group: name }))
  })
}

/** The kinds of owner that a widget must support, one at least, to be placed in a layer. */
export function ownerKindsOf({ kind }: Widgetable, level: Level): Level[] {
  if (kind === 'dashboard') return [level, 'user']
  return [kind === 'home' ? 'site' : kind]
}

/** Whose content a widget shows. On the dashboard that is whoever placed it, where the widget supports them. */
export async function widgetOwner(
  reader: Reader,
  widgetable: Widgetable,
  widget: Pick<ArrangedWidget, 'from' | 'partyId'>,
  definition: { owners: readonly Level[] } | undefined,
): Promise<Owner> {
  if (widgetable.kind !== 'dashboard' || !definition?.owners.includes(widget.from)) return widgetable.owner
  return (await findOwner(reader, widget.partyId)) ?? widgetable.owner
}
