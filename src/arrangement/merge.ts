import { layerAbilities, widgetAbilities } from './abilities.js'
import { fieldsOf } from './changes.js'
import { resolveOptions } from './options.js'
import { type Resolution, type Resolved, resolve, UNPINNED } from './resolve.js'
import type { ArrangedWidget, Arrangement, Party, Rules, Stack, Viewpoint } from './types.js'

/** What one viewer sees of a stack of layers. docs/layers.md gives the rules that it keeps. */
export function merge(stack: Stack, rules: Rules, viewpoint: Viewpoint): Arrangement {
  const resolution = resolve(stack, rules, viewpoint)
  const { top, layout, suspendedBy, layoutLockedBy } = resolution
  const slots = new Map(resolution.slots.map((slot) => [slot.name, { ...slot, widgets: [] as ArrangedWidget[] }]))
  const hidden: ArrangedWidget[] = []

  for (const resolved of resolution.widgets) {
    if (!resolved.hiddenBy) slots.get(resolved.slot)?.widgets.push(arrange(resolution, viewpoint, resolved))
    else if (resolved.hiddenBy === top && viewpoint.role !== 'reader')
      hidden.push(arrange(resolution, viewpoint, resolved))
  }

  return {
    revision: top.revision,
    version: [...stack.below, top].map(({ revision }) => revision).join('.'),
    layout,
    slots: [...slots.values()],
    hidden,
    locks: top.locks,
    ownLayout: top.layout !== null,
    lockedBy: { layout: layoutLockedBy && partyOf(layoutLockedBy), all: suspendedBy && partyOf(suspendedBy) },
    may: layerAbilities(resolution, viewpoint),
  }
}

/** Every widget of an arrangement, the closed ones last. */
export function widgetsOf({ slots, hidden }: Arrangement): ArrangedWidget[] {
  return [...slots.flatMap((slot) => slot.widgets), ...hidden]
}

export function partyOf({ level, partyId }: Party): Party {
  return { level, partyId }
}

function arrange(resolution: Resolution, viewpoint: Viewpoint, resolved: Resolved): ArrangedWidget {
  const { id, widget, holder, folded, locks } = resolved
  const setting = resolution.top.settings.get(id)
  return {
    id,
    name: widget.name,
    options: resolveOptions(resolved).values,
    folded,
    from: holder.level,
    partyId: holder.partyId,
    own: holder === resolution.top,
    changed: setting ? listChanged(fieldsOf(setting)) : [],
    locks: locks.length > 0 ? [...new Set(locks.map(({ name }) => name))] : [],
    pinned: resolved.pin !== UNPINNED,
    audience: widget.audience,
    may: widgetAbilities(resolution, viewpoint, resolved),
  }
}

/** In one order, however the setting came about and whichever database kept it. */
function listChanged(fields: string[]): string[] {
  return fields.sort((a, b) => Number(b === 'position') - Number(a === 'position') || (a < b ? -1 : 1))
}
