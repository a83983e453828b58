import { shownSlot } from './fallback.js'
import { buildRows, slotsOf } from './layouts.js'
import { compareOrder, DEPTH } from './positions.js'
import type {
  Audience,
  Layer,
  Layout,
  Options,
  Position,
  Rules,
  Slot,
  Stack,
  Viewpoint,
  Widget,
  WidgetRules,
} from './types.js'

/** A stack with every field but the options settled. The merge, the edits and the explanations all start here. */
export interface Resolution {
  top: Layer
  layout: Layout
  slots: Slot[]
  /** Who suspended the top layer, and who locked its layout. */
  suspendedBy?: Layer
  layoutLockedBy?: Layer
  /** Every widget within the viewer's audience, hidden or not, in order. */
  widgets: Resolved[]
}

export interface Resolved {
  id: string
  widget: Widget
  holder: Layer
  definition?: WidgetRules
  position: Position
  /** Where it shows, which is not its position's slot when that is gone. */
  slot: string
  folded: boolean
  movedBy?: Layer
  foldedBy?: Layer
  hiddenBy?: Layer
  /** The depth of the lowest layer that pinned it, or UNPINNED. */
  pin: number
  locks: { name: string; by: Layer }[]
  /** What each layer stores, bottom first. */
  options: { values: Options; by: Layer }[]
}

export const UNPINNED = 3
const DEFAULT_LAYOUT = 'sidebar-right'

export function resolve({ below, top }: Stack, rules: Rules, viewpoint: Viewpoint): Resolution {
  const suspendedBy = lockerOf(below, 'all', top)
  const layers = [...below, top].filter((layer) => !lockerOf(below, 'all', layer))
  const layout = layoutOf(layers, rules)
  const slots = slotsOf(layout)
  const overriding = layers.filter((layer) => layer.settings.size > 0 && !layer.addsOnly)

  const widgets: Resolved[] = []
  for (const holder of layers) {
    const seesAll = holder === top && viewpoint.role === 'editor'
    const above = overriding.filter((layer) => isAbove(layer, holder))
    for (const [id, widget] of holder.widgets) {
      if (!seesAll && !isInAudience(widget.audience, viewpoint)) continue
      const resolved = resolveWidget(id, widget, holder, above)
      resolved.definition = rules.definitions.get(widget.name)
      resolved.slot = shownSlot(resolved.position.slot, resolved.definition, slots)
      widgets.push(resolved)
    }
  }
  widgets.sort((a, b) => a.pin - b.pin || compareOrder(a.position, b.position) || (a.id < b.id ? -1 : 1))
  return { top, layout, slots, suspendedBy, layoutLockedBy: lockerOf(layers, 'layout', top), widgets }
}

/** The lowest layer whose lock on the widget binds `layer`. A lock binds only the layers above its own. */
export function lockedAgainst(layer: Layer, { locks }: Pick<Resolved, 'locks'>, lock: string): Layer | undefined {
  return locks.find(({ name, by }) => name === lock && isAbove(layer, by))?.by
}

/** What a lower layer hid does not exist for the top one. */
export function isKnownTo(top: Layer, { hiddenBy }: Resolved): boolean {
  return !hiddenBy || hiddenBy === top
}

function isInAudience(audience: Audience, { signedIn, groupIds }: Viewpoint): boolean {
  if (audience === null) return true
  return audience === 'signed_in' ? signedIn : audience.groups.some(({ id }) => groupIds.has(id))
}

function resolveWidget(id: string, widget: Widget, holder: Layer, above: readonly Layer[]): Resolved {
  const resolved: Resolved = {
    id,
    widget,
    holder,
    position: widget.position,
    slot: widget.position.slot,
    folded: widget.folded,
    pin: UNPINNED,
    locks: widget.locks.map((name) => ({ name, by: holder })),
    options: [{ values: widget.options, by: holder }],
  }
  for (const layer of above) {
    const { position, folded, hidden, options, locks } = layer.settings.get(id) ?? {}
    if (position && !lockedAgainst(layer, resolved, 'move')) {
      resolved.position = position
      resolved.movedBy = layer
    }
    if (folded !== undefined && !lockedAgainst(layer, resolved, 'fold')) {
      resolved.folded = folded
      resolved.foldedBy = layer
    }
    if (hidden && !lockedAgainst(layer, resolved, 'remove')) resolved.hiddenBy ??= layer
    if (options) resolved.options.push({ values: options, by: layer })
    for (const name of locks ?? []) resolved.locks.push({ name, by: layer })
  }
  const pinnedBy = resolved.locks.find(({ name }) => name === 'move')?.by
  if (pinnedBy) resolved.pin = DEPTH[pinnedBy.level]
  return resolved
}

/** A layout whose file is gone is passed over, and kept. */
function layoutOf(layers: readonly Layer[], rules: Rules): Layout {
  for (const layer of layers.toReversed()) {
    if (layer.layout === null || layer.addsOnly || lockerOf(layers, 'layout', layer)) continue
    if (typeof layer.layout !== 'string') return { name: 'custom', rows: layer.layout }
    const named = rules.layouts.get(layer.layout)
    if (named) return named
  }
  return rules.layouts.get(DEFAULT_LAYOUT) ?? { name: 'custom', rows: buildRows({ rows: [] }) }
}

/** The lowest of `layers` whose lock on the layout, or on all, binds `bound`. */
export function lockerOf(layers: readonly Layer[], lock: string, bound: Layer): Layer | undefined {
  return layers.find((layer) => isAbove(bound, layer) && layer.locks.includes(lock))
}

/** The groups on a dashboard stand side by side: none is above another. */
function isAbove(upper: Layer, lower: Layer): boolean {
  return DEPTH[upper.level] > DEPTH[lower.level]
}
