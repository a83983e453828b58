import { mayManage, maySee } from '../../accounts/access.js'
import { findOwnerByName, type Owner } from '../../accounts/owners.js'
import type { Viewer } from '../../accounts/viewer.js'
import { mayPlace } from '../../arrangement/abilities.js'
import { requireUnsuspended } from '../../arrangement/desk.js'
import { copyOptions } from '../../arrangement/place.js'
import { isKnownTo, type Resolved, resolve } from '../../arrangement/resolve.js'
import { withoutSecrets } from '../../arrangement/secrets.js'
import type { Audience, Layer, Options, Setting, Widget } from '../../arrangement/types.js'
import { newId } from '../../ids.js'
import { Problem } from '../../problem.js'
import type { Reader } from '../../store/types.js'
import { commit, type Deps, rehearse } from '../commit.js'
import { readLayer } from '../layers.js'
import { type OpenLayer, openLayer } from '../open-layer.js'
import { seatOf, viewpointOf } from '../seats.js'
import type { LayerRequest } from '../submit.js'
import type { Target, Widgetable } from '../widgetables.js'
import type { Transferred } from './import.js'

type Contents = Pick<Layer, 'layout' | 'locks' | 'widgets' | 'settings'>

/** Replaces a group's layer on its profile with what the editor can see of another group's, as one step. */
export async function copyProfile(
  deps: Deps,
  viewer: Viewer,
  widgetable: Widgetable,
  { requestId, ...target }: LayerRequest,
  from: string,
): Promise<Transferred> {
  const open = await openLayer(deps.store, deps.catalog, viewer, widgetable, target)
  const { contents, skipped } = await readCopy(deps.store, open, from)
  const outcome = await commit(deps.store, open, {
    kind: 'copy',
    requestId,
    apply: ({ top }) => ({ ...top, ...contents }),
  })
  return { ...outcome, skipped }
}

export async function previewCopy(
  deps: Deps,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
  from: string,
): Promise<Transferred> {
  const open = await openLayer(deps.store, deps.catalog, viewer, widgetable, target)
  const { contents, skipped } = await readCopy(deps.store, open, from)
  return { ...rehearse(open, { ...open.top, ...contents }), skipped }
}

async function readCopy(
  reader: Reader,
  open: OpenLayer,
  from: string,
): Promise<{ contents: Contents; skipped: number }> {
  const group = await findSource(reader, open, from)
  const top = await readLayer(reader, seatOf({ kind: 'group', id: group.id }, 'group', group.id))
  const viewpoint = viewpointOf(open.viewer, mayManage(open.viewer, group) ? 'editor' : 'reader')
  const seen = resolve({ below: open.below, top }, open.rules, viewpoint).widgets.filter((each) => isKnownTo(top, each))

  const [widgets, settings] = [new Map<string, Widget>(), new Map<string, Setting>()]
  const own = seen.filter(({ holder }) => holder === top)
  for (const resolved of own) {
    if (!resolved.definition || !mayPlace(resolved.definition, viewpoint)) continue
    const audience = audienceFor(open, group, resolved.widget.audience)
    widgets.set(newId(), { ...resolved.widget, options: optionsSetBy(open, top, resolved), audience })
  }
  for (const resolved of seen) {
    const { options: _, ...setting }: Setting = top.settings.get(resolved.id) ?? {}
    const options = resolved.hiddenBy ? {} : optionsSetBy(open, top, resolved)
    const copy = Object.keys(options).length > 0 ? { ...setting, options } : setting
    if (resolved.holder !== top && Object.keys(copy).length > 0) settings.set(resolved.id, copy)
  }
  return { contents: { layout: top.layout, locks: top.locks, widgets, settings }, skipped: own.length - widgets.size }
}

async function findSource(reader: Reader, open: OpenLayer, name: string): Promise<Owner> {
  const { viewer, widgetable, seat } = open
  const field = 'from'
  if (widgetable.kind !== 'group' || seat.level !== 'group') {
    throw new Problem('invalid', 'editing.copy_groups_only', undefined, { field: 'layer' })
  }
  requireUnsuspended(open)
  const group = await findOwnerByName(reader, 'group', name)
  if (!group || !maySee(viewer, group)) throw new Problem('invalid', 'editing.unknown_group', { name }, { field })
  if (group.id === seat.partyId) throw new Problem('invalid', 'editing.copy_of_itself', undefined, { field })
  return group
}

function optionsSetBy({ viewpoint }: OpenLayer, top: Layer, resolved: Resolved): Options {
  const options = resolved.options.filter(({ by }) => by === top)
  return withoutSecrets(copyOptions({ top, viewpoint }, { ...resolved, options }), resolved.definition)
}

/** What was for the other group's members is for this group's. Groups that the editor is not in go unnamed. */
function audienceFor({ widgetable: { owner }, viewpoint }: OpenLayer, source: Owner, audience: Audience): Audience {
  if (audience === null || audience === 'signed_in') return audience
  const kept = audience.groups.filter(
    ({ id }) => id !== source.id && (viewpoint.siteAdmin || viewpoint.groupIds.has(id)),
  )
  if (kept.length === audience.groups.length) return audience
  return { groups: [{ id: owner.id, name: owner.name }, ...kept.filter(({ id }) => id !== owner.id)] }
}
