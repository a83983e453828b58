import { Problem } from '../problem.js'
import { mayPlace } from './abilities.js'
import { applyChanges, WHOLE } from './changes.js'
import { configure } from './configure.js'
import { type Desk, findUnlocked, findWidget, setFields, type Tools } from './desk.js'
import type { EditOf } from './edits.js'
import { fits } from './fallback.js'
import { MAIN } from './layouts.js'
import { resolveOptions } from './options.js'
import { compareOrder, DEPTH, type Gap, orderIn } from './positions.js'
import { isKnownTo, type Resolved, UNPINNED } from './resolve.js'
import { isSecret } from './secrets.js'
import type { Layer, Options, Position, Widget, WidgetRules } from './types.js'

interface Drop {
  slot: string
  after?: string | null
}

export function add(desk: Desk, edit: EditOf<'add'>): Layer {
  const definition = placeable(desk, edit.name)
  const position = positionFor(desk, edit, { definition, pin: UNPINNED })
  const widget: Widget = { name: edit.name, position, folded: false, options: {}, locks: [], audience: null }
  const id = desk.newId()
  const top = withWidget(desk.top, id, widget)
  const resolved = { id, widget, definition, position, holder: top, slot: edit.slot, folded: false, pin: UNPINNED }
  return configure({ ...desk, top }, { ...resolved, locks: [], options: [] }, edit.options ?? {})
}

export function move(desk: Desk, edit: EditOf<'move'>): Layer {
  const resolved = findUnlocked(desk, edit.id, 'move')
  if (edit.after === edit.id) throw new Problem('invalid', 'editing.after_itself', undefined, { field: 'after' })
  return setFields(desk.top, edit.id, { position: positionFor(desk, edit, resolved) })
}

export function duplicate(desk: Desk, edit: EditOf<'duplicate'>): Layer {
  const original = findWidget(desk, edit.id)
  const { name, audience } = original.widget
  const definition = placeable(desk, name)
  const own = original.holder === desk.top
  const drop = { slot: original.slot, after: original.id }
  const order = positionFor(desk, drop, { definition, pin: own ? original.pin : UNPINNED })
  return withWidget(desk.top, desk.newId(), {
    name,
    position: { ...order, slot: original.position.slot },
    folded: original.folded,
    options: copyOptions(desk, original),
    locks: own ? original.widget.locks : [],
    audience: desk.top.personal ? null : audience,
  })
}

/** The definition, if this editor may place such a widget here. */
export function placeable({ rules, ownerKinds, viewpoint }: Tools, name: string): WidgetRules {
  const definition = rules.definitions.get(name)
  const field = 'name'
  if (!definition) {
    const guess = rules.guess(name)
    throw new Problem(
      'invalid',
      `editing.${guess ? 'misspelt' : 'unknown'}_widget`,
      { name, guess: guess ?? '' },
      { field },
    )
  }
  if (!ownerKinds.some((kind) => definition.owners.includes(kind))) {
    throw new Problem('invalid', 'editing.unsupported_owner', { name, owner: ownerKinds.at(-1) ?? 'site' }, { field })
  }
  if (!mayPlace(definition, viewpoint)) throw new Problem('forbidden', 'editing.admins_widget', { name }, { field })
  return definition
}

function withWidget(layer: Layer, id: string, widget: Widget): Layer {
  return applyChanges(layer, [{ on: 'widget', id, field: WHOLE, to: widget }])
}

/** The values in force that this editor may set. A secret is copied only within the layer that holds it. */
export function copyOptions({ top, viewpoint }: Pick<Desk, 'top' | 'viewpoint'>, original: Resolved): Options {
  const copy: Options = {}
  for (const [name, by] of resolveOptions(original).setBy) {
    if (original.definition?.options.get(name)?.adminOnly && !viewpoint.siteAdmin) continue
    const stored = original.options.find((source) => source.by === by)?.values[name]
    if (!isSecret(stored)) copy[name] = stored
    else if (by === top) copy[name] = { ...stored, copied: true }
  }
  return copy
}

function positionFor(desk: Desk, drop: Drop, moved: { id?: string; definition?: WidgetRules; pin: number }): Position {
  const slot = desk.slots.find(({ name }) => name === drop.slot)
  const field = 'slot'
  if (!slot) {
    const slots = desk.slots.map(({ name }) => name).join(', ')
    throw new Problem('invalid', 'editing.unknown_slot', { slot: drop.slot, slots }, { field })
  }
  if (!fits(slot, moved.definition))
    throw new Problem('invalid', 'editing.does_not_fit', { size: slot.size }, { field })

  const others = desk.widgets.filter((each) => each.slot === slot.name && each.id !== moved.id)
  const peers = others.filter(({ pin }) => pin === moved.pin)
  const gap = gapFor(peers, anchorOf(desk, others, drop.after), moved.pin, DEPTH[desk.top.level])
  return positionIn(desk, slot.name, gap)
}

/** Last in a slot, whether or not the layout has it. */
export function endOf(desk: Desk, slot: string): Position {
  const peers = desk.widgets.filter((each) => each.slot === slot && each.pin === UNPINNED)
  return positionIn(desk, slot, gapFor(peers, 'last', UNPINNED, DEPTH[desk.top.level]))
}

function positionIn({ slots, noise }: Desk, slot: string, gap: Gap): Position {
  const band = slot === MAIN ? 0 : slots.findIndex(({ name }) => name === slot) + 1
  return { slot, ...orderIn(gap, band, noise()) }
}

/** An anchor that someone else has just moved or removed does not cost the edit: the widget goes last. */
function anchorOf(desk: Desk, others: Resolved[], after: Drop['after']): Resolved | 'first' | 'last' {
  if (after === null) return 'first'
  if (after === undefined) return 'last'
  const anchor = others.find((each) => each.id === after && isKnownTo(desk.top, each))
  if (!anchor && !desk.stale) throw new Problem('invalid', 'editing.unknown_anchor', undefined, { field: 'after' })
  return anchor ?? 'last'
}

/** `peers` are the slot's widgets with the same pin: no position takes a widget past the others. */
function gapFor(peers: Resolved[], anchor: Resolved | 'first' | 'last', pin: number, depth: number): Gap {
  const first = { rank: 0 - depth, after: peers.at(0)?.position }
  const last = { rank: depth, before: peers.at(-1)?.position }
  if (anchor === 'first') return first
  if (anchor === 'last' || anchor.pin > pin) return last

  const before = anchor.position
  const following = peers.slice(peers.indexOf(anchor) + 1)
  // A drop at the end means last, unless it continues what the editor put first.
  const atEnd = anchor.pin === pin && !anchor.hiddenBy && following.every(({ hiddenBy }) => hiddenBy)
  if (atEnd && before.rank !== first.rank) return last
  // Behind a pinned widget: stay behind it once it is unpinned, where that costs nothing now.
  if (anchor.pin < pin && first.after && compareOrder(before, first.after) >= 0) return first
  const after = following.find(({ position }) => compareOrder(before, position) < 0)?.position
  return { rank: before.rank, before, after }
}
