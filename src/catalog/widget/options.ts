import { type Findings, raise } from '../findings.js'
import { declareOptions } from '../options/declared.js'
import { readDefaults } from '../options/defaults.js'
import type { OptionSpec, Options } from '../types.js'
import type { Lineage } from './lineage.js'
import type { Partials } from './partials.js'

const BUILT_IN = { label: '', description: '', list: false, personal: true, adminOnly: false }
const ADDRESSES = ['url', 'string', 'text']
const TITLE: OptionSpec = { ...BUILT_IN, name: 'title', type: 'string', default: '', max: 200 }

/** `title`, then `use` if there are snippets, then what each definition declares. */
export function readOptions({ folders }: Lineage, partials: Partials): OptionSpec[] {
  let specs = partials.snippets.size > 0 ? [TITLE, snippetChoice(partials)] : [TITLE]
  for (const folder of folders) specs = declareOptions(specs, folder.value.options ?? [], folder)

  // Any text may be a host's name. Unless the definition says which is, none can change and keep the secret.
  const addresses = specs
    .filter(({ name, type }) => name !== 'title' && ADDRESSES.includes(type))
    .map(({ name }) => name)
  return specs.map((spec) => (spec.type === 'secret' ? { ...spec, sentTo: spec.sentTo ?? addresses } : spec))
}

export function readSnippetDefaults({ snippets }: Partials, specs: OptionSpec[]): Map<unknown, Options> {
  const faults: Findings = []
  const settable = specs.filter(({ name }) => name !== 'use')
  const defaults = new Map(
    [...snippets].map(([name, matter]) => [name, readDefaults(settable, matter.value, matter, faults)]),
  )
  raise(faults)
  return defaults
}

/** The choice `default` stands for the widget's partials, unless a snippet has that name. */
function snippetChoice({ snippets, bySize }: Partials): OptionSpec {
  const first = bySize.size > 0 || snippets.has('default') ? ['default'] : []
  const choices = [...new Set([...first, ...snippets.keys()])]
  return { ...BUILT_IN, name: 'use', type: 'choice', choices, default: choices[0] }
}
