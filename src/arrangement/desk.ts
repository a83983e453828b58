import { Problem } from '../problem.js'
import { applyChanges, placeIn } from './changes.js'
import { isKnownTo, lockedAgainst, lockerOf, type Resolution, type Resolved } from './resolve.js'
import type { Layer, Level, Rules, Stack, Viewpoint } from './types.js'

/** All that an edit needs beside the stack. What is not pure, chance and cryptography, is passed in. */
export interface Tools {
  rules: Rules
  viewpoint: Viewpoint
  /** A widget must support one of these to be placed here. */
  ownerKinds: readonly Level[]
  /** The groups that an audience may name, by the name as it was typed. */
  groups: ReadonlyMap<string, { id: string; name: string }>
  newId(): string
  /** Random letters and digits, for a position's key. */
  noise(): string
  seal(text: string): string
  /** A preview, in which a stored secret must not follow an address that is still being typed. */
  tentative?: boolean
}

/** What one edit works on. */
export interface Desk extends Tools, Resolution {
  /** The editor had not seen the layer's latest revision. */
  stale: boolean
}

/** A widget that the editor can see, if only among the closed ones. */
export function findWidget(desk: Desk, id: string): Resolved {
  const resolved = desk.widgets.find((each) => each.id === id && isKnownTo(desk.top, each))
  if (!resolved) throw new Problem('not_found', 'editing.no_such_widget', undefined, { field: 'id' })
  if (resolved.holder !== desk.top) requireFullSay(desk.top)
  return resolved
}

export function findUnlocked(desk: Desk, id: string, lock: 'move' | 'remove' | 'fold'): Resolved {
  const resolved = findWidget(desk, id)
  const locker = lockedAgainst(desk.top, resolved, lock)
  if (locker) throw lockedProblem(lock, locker, 'id')
  return resolved
}

export function requireFullSay(layer: Layer, field?: string): void {
  if (layer.addsOnly) throw new Problem('forbidden', 'editing.adds_only', undefined, { field })
}

export function requireUnsuspended({ below, top }: Stack): void {
  const suspendedBy = lockerOf(below, 'all', top)
  if (suspendedBy) throw lockedProblem('all', suspendedBy)
}

export function lockedProblem(lock: string, by: Layer, field?: string): Problem {
  return new Problem('locked', `editing.locked.${lock}`, { by: by.level }, { field })
}

/** The layer with these fields of one widget set, or with null, dropped. */
export function setFields(layer: Layer, id: string, fields: Record<string, unknown>): Layer {
  return applyChanges(
    layer,
    Object.entries(fields).map(([field, to]) => ({ ...placeIn(layer, id, field), to })),
  )
}
