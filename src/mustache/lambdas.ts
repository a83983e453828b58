import { formatValue } from './format.js'
import { descend, type Overrides, type Run, type Scope, type Site, spend, tooLong } from './run.js'
import { DEFAULT_DELIMITERS } from './scan.js'
import type { Delimiters, PartialNode, SectionNode, VariableNode } from './tree.js'
import { isMethod } from './visibility.js'

type Callable = (...args: unknown[]) => unknown

/** What a section's lambda produced, to be written in place of the section. */
export class Expansion {
  constructor(readonly text: string) {}
}

/** The unescaped text for a tag, whatever kind of value it found. */
export function textOf(
  run: Run,
  site: Site<VariableNode | PartialNode>,
  scope: Scope,
  overrides: Overrides | null,
  found: unknown,
  holder: unknown,
): string {
  if (typeof found !== 'function') return formatValue(run, site, found)
  const result: unknown = Reflect.apply(found, holder, [])
  // A method returns data, which may be anyone's text, so it is never read as a template.
  if (typeof result !== 'string' || isMethod(holder, lastKey(site.node.name))) return formatValue(run, site, result)
  return expand(run, site, scope, overrides, result, DEFAULT_DELIMITERS)
}

/** Calls the function that a section found. Gives an Expansion, or the value for the section to use. */
export function callSection(
  run: Run,
  site: Site<SectionNode>,
  scope: Scope,
  overrides: Overrides | null,
  found: Callable,
  holder: unknown,
): unknown {
  const { name, raw, delimiters } = site.node
  if (found.length === 0 && isMethod(holder, lastKey(name))) return Reflect.apply(found, holder, [])
  const render = (source: unknown): string => expand(run, site, scope, overrides, String(source), delimiters)
  const result = Reflect.apply(found, holder, [raw])
  if (typeof result === 'string') return new Expansion(render(result))
  if (typeof result !== 'function') return result
  return new Expansion(formatValue(run, site, Reflect.apply(result, holder, [raw, render])))
}

/** The output of a section whose content is plain text, for a list or a function. */
export function repeatText(
  run: Run,
  site: Site<SectionNode>,
  scope: Scope,
  overrides: Overrides | null,
  found: Callable | unknown[],
  holder: unknown,
  text: string,
): string {
  const value = typeof found === 'function' ? callSection(run, site, scope, overrides, found, holder) : found
  if (value instanceof Expansion) return value.text
  if (!Array.isArray(value)) return value ? text : ''
  spend(run, site, value.length)
  return text.length * value.length > run.settings.limits.output ? tooLong(run, site) : text.repeat(value.length)
}

/** Whether an inverted section shows. A lambda that takes the section's text counts as true; another function is asked. */
export function isEmpty(found: unknown, holder: unknown): boolean {
  const value: unknown = typeof found === 'function' && found.length === 0 ? Reflect.apply(found, holder, []) : found
  return !value || (Array.isArray(value) && value.length === 0)
}

function expand(
  run: Run,
  site: Site,
  scope: Scope,
  overrides: Overrides | null,
  source: string,
  delimiters: Delimiters,
): string {
  spend(run, site, Math.ceil(source.length / 100))
  if (!source.includes(delimiters[0])) return source
  return descend(run, site, run.library.lambda(run, site, source, delimiters), scope, overrides, '')
}

function lastKey(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1)
}
