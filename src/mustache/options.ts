import { escapeHtml } from './escape.js'
import type { ParseOptions } from './parse.js'
import { type PartialSource, type Partials, partialSource } from './partials.js'

export interface Limits {
  /** Partials, parents, overridden blocks and lambdas inside one another. */
  depth: number
  /** Work in one render: about one step for each tag or piece of text that is reached. */
  steps: number
  /** Characters in the result. */
  output: number
}

export interface CompileOptions extends ParseOptions {
  partials?: Partials
  /** Makes a missing name or partial an error. */
  strict?: boolean
  /** Replaces `escapeHtml` for `{{name}}`. */
  escape?: (text: string) => string
  /** Turns a value into text, before escaping. It is not called for null or undefined. */
  format?: (value: unknown) => string
  limits?: Partial<Limits>
}

export interface Settings {
  file: string | undefined
  partials: PartialSource
  strict: boolean
  escape: (text: string) => string
  format: ((value: unknown) => string) | undefined
  limits: Limits
}

export const DEFAULT_LIMITS: Readonly<Limits> = Object.freeze({ depth: 256, steps: 5_000_000, output: 32_000_000 })

export function settingsFrom(options: CompileOptions): Settings {
  const { file, partials, strict, escape: escaper, format, limits } = ownProperties(options)
  const given = ownProperties(limits ?? {})
  return {
    file,
    partials: partialSource(partials ?? {}),
    strict: strict ?? false,
    escape: escaper ?? escapeHtml,
    format,
    limits: { depth: limit(given, 'depth'), steps: limit(given, 'steps'), output: limit(given, 'output') },
  }
}

/** A polluted Object.prototype must not be able to supply an option. */
function ownProperties<T extends object>(object: T): T {
  return Object.assign(Object.create(null), object)
}

function limit(given: Partial<Limits>, name: keyof Limits): number {
  const value = given[name] ?? DEFAULT_LIMITS[name]
  if (typeof value === 'number' && value >= 0) return value
  throw new TypeError(`limits.${name} must be a number, 0 or more`)
}
