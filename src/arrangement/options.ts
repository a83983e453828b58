import { OPTION } from './changes.js'
import { lockedAgainst, type Resolved } from './resolve.js'
import { isSameDestination, isSecret } from './secrets.js'
import type { Layer, Options, WidgetRules } from './types.js'

export interface ResolvedOptions {
  values: Options
  /** The layer whose value is in force, for each option that is not at its default. */
  setBy: Map<string, Layer>
}

/** What is known of a widget whose definition is missing: it has a title. */
export const MISSING_DEFINITION: Pick<WidgetRules, 'options' | 'defaults' | 'accepted'> = {
  options: new Map([['title', { personal: true, adminOnly: false, required: false }]]),
  defaults: () => ({ title: '' }),
  accepted: ({ title }) => (typeof title === 'string' ? { title } : {}),
}

/** Each option takes the highest value that no lock suspends and that the definition still accepts. */
export function resolveOptions(resolved: Resolved): ResolvedOptions {
  const definition = resolved.definition ?? MISSING_DEFINITION
  const set: Options = {}
  const setBy = new Map<string, Layer>()
  for (const { values, by } of resolved.options) {
    for (const name in definition.accepted(values)) {
      if (barOn(by, resolved, name)) continue
      set[name] = values[name]
      setBy.set(name, by)
    }
  }

  const defaults = definition.defaults(set)
  const result = { values: { ...defaults, ...set }, setBy }
  for (const [name, { sentTo }] of definition.options) {
    if (!sentTo) continue
    if (!isSameDestination(sentTo, definition.defaults({}), result.values)) result.values[name] = ''
    takeSecret(result, resolved, name, sentTo)
  }
  return result
}

/** Why a layer has no say over an option, if it has none. */
export function barOn(layer: Layer, resolved: Resolved, option: string): 'locked' | 'not_personal' | undefined {
  if (layer === resolved.holder) return undefined
  if (optionLocker(layer, resolved, option)) return 'locked'
  return layer.personal && resolved.definition?.options.get(option)?.personal === false ? 'not_personal' : undefined
}

export function optionLocker(layer: Layer, resolved: Resolved, option: string): Layer | undefined {
  if (resolved.locks.length === 0) return undefined
  return lockedAgainst(layer, resolved, 'options') ?? lockedAgainst(layer, resolved, OPTION + option)
}

/** The widget with `layer` storing these options in place of its present ones. */
export function withStored(resolved: Resolved, layer: Layer, values: Options): Resolved {
  return { ...resolved, options: [...resolved.options.filter(({ by }) => by !== layer), { values, by: layer }] }
}

export function storedIn(layer: Layer, { options }: Resolved): Options {
  return options.find(({ by }) => by === layer)?.values ?? {}
}

function takeSecret(result: ResolvedOptions, resolved: Resolved, name: string, sentTo: readonly string[]): void {
  for (const { values, by } of resolved.options) {
    const stored = values[name]
    if (!isSecret(stored) || barOn(by, resolved, name)) continue
    if (!isSameDestination(sentTo, stored.destination, result.values)) continue
    result.values[name] = stored.sealed
    result.setBy.set(name, by)
  }
}
