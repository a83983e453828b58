import { quote } from './error.js'
import { fail, type Run, type Scope, type Site, spend } from './run.js'
import { suggestion } from './suggestion.js'
import type { PartialNode, SectionNode, VariableNode } from './tree.js'
import { isVisible, visibleNames } from './visibility.js'

// These functions give the holder of a name, not its value. The generated code reads the value itself,
// which runs a getter exactly once, gives a method its `this`, and lets V8 cache the read for each tag.

export type NamedSite = Site<VariableNode | SectionNode | PartialNode>

/** The holder of a name that is missing. `Object.create(null)` would be a hash table, which is slower to read. */
export const NOTHING: object = Object.freeze(Object.setPrototypeOf({}, null))
export const LOOP_NAMES: readonly string[] = ['-first', '-last', '-index']

/** Finds the innermost context that has `key`. */
export function findHolder(run: Run, site: NamedSite, scope: Scope, key: string): unknown {
  let innermostString: string | undefined
  for (let level: Scope | null = scope; level !== null; level = level.parent) {
    const { value } = level
    if (typeof value === 'object' && value !== null && isVisible(value, key)) return value
    if (typeof value === 'string') innermostString ??= value
    spend(run, site, 1)
  }
  // Last, so that `{{#title}}{{length}}{{/title}}` does not hide a `length` that the data has.
  if (key === 'length' && innermostString !== undefined) return innermostString
  return run.settings.strict ? missing(site, key, namesInScope(scope)) : NOTHING
}

/** Takes one step along a dotted name, from `found`, which was read from `holder`. */
export function nextHolder(run: Run, site: NamedSite, found: unknown, holder: unknown, key: string): unknown {
  const value: unknown = typeof found === 'function' ? Reflect.apply(found, holder, []) : found
  if (value === null || value === undefined || value === false) return NOTHING
  if (typeof value === 'object' ? isVisible(value, key) : typeof value === 'string' && key === 'length') return value
  return run.settings.strict ? missing(site, key, visibleNames(value)) : NOTHING
}

/** The holder of `-first`, `-last` and `-index`, for the innermost loop. */
export function loopHolder(run: Run, site: NamedSite, scope: Scope): unknown {
  for (let level: Scope | null = scope; level !== null; level = level.parent) {
    const { index, count } = level
    if (count > 0) return { '-first': index === 0, '-last': index === count - 1, '-index': index + 1 }
    spend(run, site, 1)
  }
  return run.settings.strict ? fail(site, `Missing name ${quote(site.node.name)}: it exists only in a loop`) : NOTHING
}

function missing(site: NamedSite, key: string, candidates: Iterable<string>): never {
  const { name } = site.node
  const within = name === key ? '' : ` in ${quote(name)}`
  fail(site, `Missing name ${quote(key)}${within}${suggestion(key, candidates)}`)
}

function* namesInScope(scope: Scope): Generator<string> {
  for (let level: Scope | null = scope; level !== null; level = level.parent) {
    yield* visibleNames(level.value)
    if (level.count > 0) yield* LOOP_NAMES
  }
}
