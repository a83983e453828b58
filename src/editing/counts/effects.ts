import { type Change, diff, OPTION, optionOf } from '../../arrangement/changes.js'
import { type Resolved, resolve } from '../../arrangement/resolve.js'
import type { Layer } from '../../arrangement/types.js'
import type { OpenLayer } from '../open-layer.js'
import { type Question, whoChanged, whoChangedAnything, whoChoseLayout, whoIsIn } from './count.js'

export const EFFECT_KINDS = [
  'keep_layout',
  'suspends_layout',
  'resumes_layout',
  'suspends_all',
  'resumes_all',
  'keep_place',
  'keep_fold',
  'keep_options',
  'closed',
  'suspends',
  'resumes',
  'shelves',
  'audience',
] as const

/** Something that publishing would mean for others, and the question of how many they are. */
export interface Possible {
  kind: (typeof EFFECT_KINDS)[number]
  /** The widget that it is about. */
  id?: string
  question: Question
}

const FIELD_UNDER: Record<string, string> = { move: 'position', remove: 'hidden', fold: 'folded' }

/** All that going from the published layer to the draft could mean for the layers above. */
export function possibleEffects(open: OpenLayer): Possible[] {
  const changes = diff(open.published, open.top)
  const [before, after] = [shownWith(open, open.published), shownWith(open, open.top)]
  const ids = new Set(changes.map(({ id }) => id))
  const ofWidgets = [...ids].flatMap((id) => {
    const fields = changes.filter((change) => change.id === id).map(({ field }) => field)
    const [old, now] = [before.get(id), after.get(id)]
    const aboutAudience = now && (!old || fields.includes('audience')) ? ofAudience(open, now) : []
    return [...aboutAudience, ...(old && !suspendsAll(open, open.top) ? ofWidget(open, old, now, fields) : [])]
  })
  return [...ofLayer(open, changes), ...ofWidgets]
}

function ofLayer(open: OpenLayer, changes: Change[]): Possible[] {
  const [wasAll, isAll] = [suspendsAll(open, open.published), suspendsAll(open, open.top)]
  const [wasLayout, isLayout] = [isLocked(open, open.published, 'layout'), isLocked(open, open.top, 'layout')]
  const effects: Possible[] = []
  if (wasAll !== isAll)
    effects.push({ kind: isAll ? 'suspends_all' : 'resumes_all', question: whoChangedAnything(open) })
  if (isAll) return effects

  const question = whoChoseLayout(open)
  if (wasLayout !== isLayout) effects.push({ kind: isLayout ? 'suspends_layout' : 'resumes_layout', question })
  else if (!isLayout && changes.some(({ field }) => field === 'layout')) effects.push({ kind: 'keep_layout', question })
  return effects
}

function ofWidget(open: OpenLayer, old: Resolved, now: Resolved | undefined, changed: string[]): Possible[] {
  const ask = (kind: Possible['kind'], fields: string[]): Possible[] =>
    fields.length > 0 ? [{ kind, id: old.id, question: whoChanged(open, old.id, fields) }] : []
  if (!now) return ask('shelves', ['anything'])

  const [wasLocked, locked] = [lockedFields(old), lockedFields(now)]
  const free = changed.filter((field) => !locked.includes(field))
  const visible = changed.some((field) => field !== 'locks' && field !== 'audience')
  return [
    ...ask('keep_place', free.includes('position') ? ['position'] : []),
    ...ask('keep_fold', free.includes('folded') ? ['folded'] : []),
    ...ask('keep_options', free.filter(optionOf)),
    ...ask('closed', visible && !locked.includes('hidden') ? ['hidden'] : []),
    ...ask('suspends', without(locked, wasLocked)),
    ...ask('resumes', without(wasLocked, locked)),
  ]
}

function ofAudience({ seat }: OpenLayer, { id, widget: { audience } }: Resolved): Possible[] {
  if (audience === null || audience === 'signed_in') return []
  const groupIds = audience.groups.map((group) => group.id)
  return [{ kind: 'audience', id, question: whoIsIn(groupIds, seat.addsOnly ? seat.partyId : undefined) }]
}

/** The fields that the layers above have no say over. */
function lockedFields({ locks, definition }: Resolved): string[] {
  const options = [...(definition?.options.keys() ?? ['title'])].map((name) => OPTION + name)
  return [...new Set(locks.flatMap(({ name }) => (name === 'options' ? options : (FIELD_UNDER[name] ?? name))))]
}

function shownWith({ below, rules, viewpoint }: OpenLayer, top: Layer): Map<string, Resolved> {
  const shown = resolve({ below, top }, rules, viewpoint).widgets.filter(({ hiddenBy }) => !hiddenBy)
  return new Map(shown.map((resolved) => [resolved.id, resolved]))
}

function suspendsAll(open: OpenLayer, top: Layer): boolean {
  return isLocked(open, top, 'all')
}

function isLocked({ below }: OpenLayer, top: Layer, lock: string): boolean {
  return [...below, top].some(({ locks }) => locks.includes(lock))
}

function without(fields: string[], others: string[]): string[] {
  return fields.filter((field) => !others.includes(field))
}
