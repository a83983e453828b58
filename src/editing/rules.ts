import { isSecret } from '../arrangement/secrets.js'
import type { Options, Rules, WidgetRules } from '../arrangement/types.js'
import { acceptsValue, parseOptions } from '../catalog/options.js'
import type { Catalog, Definition } from '../catalog/types.js'
import { nearest } from '../text/nearest.js'

const known = new WeakMap<Catalog, Rules>()

/** A catalogue as the merge sees it. */
export function rulesOf(catalog: Catalog): Rules {
  let rules = known.get(catalog)
  if (!rules) {
    const definitions = new Map([...catalog.widgets].map(([name, definition]) => [name, widgetRules(definition)]))
    rules = { definitions, layouts: catalog.layouts, guess: (name) => nearest(name, definitions.keys()) }
    known.set(catalog, rules)
  }
  return rules
}

export function widgetRules(definition: Definition): WidgetRules {
  const options: WidgetRules['options'] = new Map(
    definition.options.map(({ name, type, personal, adminOnly, required = false, sentTo = [] }) => [
      name,
      { personal, adminOnly, required, sentTo: type === 'secret' ? sentTo : undefined },
    ]),
  )
  const accepts = ([name, value]: [string, unknown]): boolean =>
    options.has(name) && !options.get(name)?.sentTo && !isSecret(value) && acceptsValue(definition, name, value)

  // Layers are cached and never mutated, so each set of stored options is checked once, not at every view.
  const checked = new WeakMap<Options, Options>()
  return {
    sizes: definition.sizes,
    owners: definition.owners,
    options,
    parse: (given) => parseOptions(definition, given),
    defaults: options.has('use')
      ? ({ use = definition.defaults.use }) => ({ ...definition.defaults, ...definition.snippetDefaults(use) })
      : () => definition.defaults,
    accepted(stored) {
      let accepted = checked.get(stored)
      if (!accepted) {
        const entries = Object.entries(stored)
        accepted = entries.every(accepts) ? stored : Object.fromEntries(entries.filter(accepts))
        checked.set(stored, accepted)
      }
      return accepted
    },
  }
}
