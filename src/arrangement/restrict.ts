import { Problem } from '../problem.js'
import { OPTION } from './changes.js'
import { type Desk, findWidget, requireFullSay, setFields, type Tools } from './desk.js'
import { type EditOf, LAYER_LOCKS, WIDGET_LOCKS } from './edits.js'
import { MISSING_DEFINITION } from './options.js'
import type { Audience, Layer, WidgetRules } from './types.js'

export function lock(desk: Desk, { id, locks }: EditOf<'lock'>): Layer {
  const { top } = desk
  if (id === undefined) return { ...top, locks: checkLayerLocks(top, locks) }

  const resolved = findWidget(desk, id)
  const held = resolved.locks.filter(({ by }) => by === top).map(({ name }) => name)
  const checked = checkWidgetLocks(top, resolved.definition, locks, held)
  return setFields(top, id, { locks: checked.length > 0 || resolved.holder === top ? checked : null })
}

export function setAudience(desk: Desk, { id, audience }: EditOf<'audience'>): Layer {
  if (findWidget(desk, id).holder !== desk.top) {
    throw new Problem('forbidden', 'editing.inherited_audience', undefined, { field: 'audience' })
  }
  return setFields(desk.top, id, { audience: checkAudience(desk, desk.top, audience) })
}

export function checkLayerLocks(layer: Layer, locks: string[]): string[] {
  if (locks.length > 0) requireFullSay(layer, 'locks')
  return checkLocks(layer, locks, LAYER_LOCKS)
}

/** `held` are the locks there now, which may stay even if their option is gone from the definition. */
export function checkWidgetLocks(
  layer: Layer,
  definition: WidgetRules | undefined,
  locks: string[],
  held: readonly string[] = [],
): string[] {
  const options = [...(definition ?? MISSING_DEFINITION).options.keys()].map((name) => OPTION + name)
  return checkLocks(layer, locks, [...new Set([...WIDGET_LOCKS, ...options, ...held])])
}

export function checkAudience({ groups }: Tools, layer: Layer, audience: EditOf<'audience'>['audience']): Audience {
  const field = 'audience'
  if (audience === null) return null
  if (layer.personal) throw new Problem('forbidden', 'editing.personal_audience', undefined, { field })
  if (audience === 'signed_in') return audience

  const found = audience.groups.map((name) => {
    const group = groups.get(name)
    if (!group) throw new Problem('invalid', 'editing.unknown_group', { name }, { field })
    return group
  })
  return { groups: [...new Map(found.map((group) => [group.id, group])).values()] }
}

/** An audience as an edit gives it. */
export function byNames(audience: Audience): EditOf<'audience'>['audience'] {
  return audience === null || audience === 'signed_in' ? audience : { groups: audience.groups.map(({ name }) => name) }
}

function checkLocks(layer: Layer, locks: string[], known: readonly string[]): string[] {
  const field = 'locks'
  if (layer.level === 'user' && locks.length > 0) {
    throw new Problem('forbidden', 'editing.nobody_above', undefined, { field })
  }
  const unknown = locks.find((name) => !known.includes(name))
  if (unknown)
    throw new Problem('invalid', 'editing.unknown_lock', { lock: unknown, locks: known.join(', ') }, { field })
  return [...new Set(locks)]
}
