import { fieldsOf, optionOf } from './changes.js'
import { fits } from './fallback.js'
import { partyOf } from './merge.js'
import { barOn, MISSING_DEFINITION, optionLocker, resolveOptions, storedIn, withStored } from './options.js'
import { isKnownTo, lockedAgainst, type Resolution, type Resolved, resolve } from './resolve.js'
import type { Layer, Party, Rules, Stack, Viewpoint } from './types.js'

/** Why a widget is as it is, for the editor of the top layer. */
export interface Explanation {
  placedBy: Party
  /** The layers whose settings are in force. */
  movedBy?: Party
  foldedBy?: Party
  /** For each lock that binds the editor, the layer that set it. */
  lockedBy: Record<string, Party>
  /** The top layer's locks on it, which the edit `lock` replaces. */
  ownLocks: string[]
  /** The top layer's changes that a lock holds back. */
  suspended: string[]
  /** Its stored slot, when it shows in another. */
  displacedFrom?: string
  /** The slots that accept it. */
  slots: string[]
  options: Record<string, OptionExplanation>
}

export interface OptionExplanation {
  /** Undefined for a secret, as is `inherited`, the value that a reset would give. */
  value: unknown
  inherited: unknown
  isSet: boolean
  /** Whether the top layer stores a value. */
  changed: boolean
  /** Absent where the inherited value is the default. */
  inheritedFrom?: Party
  barred?: 'locked' | 'not_personal' | 'admin_only'
  lockedBy?: Party
  /** Stored and kept, but no longer accepted; or a secret whose destination changed. */
  rejected: boolean
}

const LOCK_ON: Record<string, string> = { position: 'move', folded: 'fold', hidden: 'remove' }

export function explain(stack: Stack, rules: Rules, viewpoint: Viewpoint): Map<string, Explanation> {
  const resolution = resolve(stack, rules, viewpoint)
  const known = resolution.widgets.filter((resolved) => isKnownTo(stack.top, resolved))
  return new Map(known.map((resolved) => [resolved.id, explainWidget(resolution, viewpoint, resolved)]))
}

function explainWidget({ top, slots, suspendedBy }: Resolution, viewpoint: Viewpoint, resolved: Resolved): Explanation {
  const { id, holder, movedBy, foldedBy, position } = resolved
  const binding = resolved.locks.filter(({ name, by }) => lockedAgainst(top, resolved, name) === by)
  return {
    placedBy: partyOf(holder),
    movedBy: movedBy && partyOf(movedBy),
    foldedBy: foldedBy && partyOf(foldedBy),
    lockedBy: Object.fromEntries(binding.map(({ name, by }) => [name, partyOf(by)])),
    ownLocks: resolved.locks.filter(({ by }) => by === top).map(({ name }) => name),
    suspended: fieldsOf(top.settings.get(id)).filter((field) => suspendedBy || isHeldBack(top, resolved, field)),
    displacedFrom: position.slot === resolved.slot ? undefined : position.slot,
    slots: slots.filter((slot) => fits(slot, resolved.definition)).map(({ name }) => name),
    options: explainOptions(top, viewpoint, resolved),
  }
}

function isHeldBack(top: Layer, resolved: Resolved, field: string): boolean {
  const option = optionOf(field)
  return Boolean(option ? barOn(top, resolved, option) : lockedAgainst(top, resolved, LOCK_ON[field] ?? ''))
}

function explainOptions(top: Layer, { siteAdmin }: Viewpoint, resolved: Resolved): Record<string, OptionExplanation> {
  const present = resolveOptions(resolved)
  const inherited = resolveOptions(withStored(resolved, top, {}))
  const stored = storedIn(top, resolved)
  const explanations: Record<string, OptionExplanation> = {}
  for (const [name, { sentTo, adminOnly }] of (resolved.definition ?? MISSING_DEFINITION).options) {
    const value = present.values[name]
    const bar = barOn(top, resolved, name)
    const [inheritedFrom, lockedBy] = [inherited.setBy.get(name), optionLocker(top, resolved, name)]
    const changed = Object.hasOwn(stored, name)
    explanations[name] = {
      value: sentTo ? undefined : value,
      inherited: sentTo ? undefined : inherited.values[name],
      isSet: value !== undefined && value !== null && value !== '',
      changed,
      inheritedFrom: inheritedFrom && partyOf(inheritedFrom),
      barred: bar ?? (adminOnly && !siteAdmin ? 'admin_only' : undefined),
      lockedBy: lockedBy && partyOf(lockedBy),
      rejected: changed && !bar && present.setBy.get(name) !== top,
    }
  }
  return explanations
}
