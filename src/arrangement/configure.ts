import { z } from 'zod'
import { Problem, parseInput } from '../problem.js'
import { isStorable } from '../text/storable.js'
import { OPTION } from './changes.js'
import { type Desk, lockedProblem, setFields, type Tools } from './desk.js'
import { barOn, optionLocker, resolveOptions, storedIn, withStored } from './options.js'
import type { Resolved } from './resolve.js'
import { destinationOf, isSecret, type StoredSecret } from './secrets.js'
import type { Layer, Options, WidgetRules } from './types.js'

const titleOnly = z.strictObject({ title: z.string().trim().max(200).nullable().optional() })

export function configure(desk: Desk, resolved: Resolved, given: Options): Layer {
  const values = checkOptions(desk, resolved.definition, given)
  for (const name of Object.keys(values)) requireSay(desk.top, resolved, name)
  const fields = Object.entries({ ...values, ...secretsAfter(desk, resolved, values) })
  return setFields(desk.top, resolved.id, Object.fromEntries(fields.map(([name, value]) => [OPTION + name, value])))
}

/** The values as they are stored, if the definition accepts them and this editor may set them. */
export function checkOptions({ viewpoint }: Tools, definition: WidgetRules | undefined, given: Options): Options {
  const values = definition ? definition.parse(given) : parseInput(titleOnly, given, 'options')
  for (const [name, value] of Object.entries(values)) {
    const field = `options.${name}`
    if (definition?.options.get(name)?.adminOnly && !viewpoint.siteAdmin) {
      throw new Problem('forbidden', 'editing.admins_option', { option: name }, { field })
    }
    if ([value].flat().some((each) => typeof each === 'string' && !isStorable(each))) {
      throw new Problem('invalid', 'editing.broken_text', undefined, { field })
    }
  }
  return values
}

function requireSay(layer: Layer, resolved: Resolved, option: string): void {
  const field = `options.${option}`
  const locker = optionLocker(layer, resolved, option)
  if (locker) throw lockedProblem('option', locker, field)
  if (barOn(layer, resolved, option)) throw new Problem('locked', 'editing.not_personal', undefined, { field })
}

/** Seals new secrets. One that was typed into this layer follows this layer's change of its destination. */
function secretsAfter({ top, seal, tentative }: Desk, resolved: Resolved, values: Options): Options {
  const stored = storedIn(top, resolved)
  const kept = Object.entries({ ...stored, ...values }).filter(([, value]) => value !== null)
  const secrets: Record<string, StoredSecret | null> = {}
  for (const [name, { sentTo }] of resolved.definition?.options ?? []) {
    if (!sentTo) continue
    const after = resolveOptions(withStored(resolved, top, Object.fromEntries(kept))).values
    const destination = destinationOf(sentTo, after)
    const [typed, held] = [values[name], stored[name]]
    if (typed !== undefined) {
      secrets[name] = typed ? { sealed: seal(String(typed)), destination } : null
    } else if (isSecret(held) && !held.copied && !tentative && resolveOptions(resolved).setBy.get(name) === top) {
      secrets[name] = { ...held, destination }
    }
  }
  return secrets
}
