import { type Phrase, Problem } from '../../problem.js'
import type { OptionSpec, OptionType } from '../types.js'
import { READERS, refuse } from './readers.js'

export const MOST_ITEMS = 100

/** In characters, where the definition gives no `max`. */
export const LONGEST: Partial<Record<OptionType, number>> = {
  string: 1000,
  url: 4000,
  secret: 8000,
  text: 100_000,
  markdown: 100_000,
  template: 100_000,
}

/** A value as a person or a program gave it, in the one form that is stored, or why it has none. */
export function readValue(spec: OptionSpec, typed: unknown): { value: unknown } | { fault: Phrase } {
  if (typed === null) return { value: null }
  try {
    const value = spec.list ? readList(spec, typed) : readOne(spec, typed)
    if (spec.required && (value === '' || (Array.isArray(value) && value.length === 0))) refuse('input.required')
    return { value }
  } catch (error) {
    if (error instanceof Problem) return { fault: error.phrase }
    throw error
  }
}

function readList(spec: OptionSpec, typed: unknown): unknown[] {
  const items: unknown = typeof typed === 'string' ? typed.split(/[\r\n]+/) : typed
  if (!Array.isArray(items)) refuse('input.expected.array')
  const filled = items.filter((item) => typeof item !== 'string' || item.trim() !== '')
  const limit = spec.maxItems ?? MOST_ITEMS
  if (filled.length > limit) refuse('input.too_big.array', { limit })
  const values = filled.map((item) => readOne(spec, item))
  return spec.type === 'choice' ? [...new Set(values)] : values
}

function readOne(spec: OptionSpec, typed: unknown): unknown {
  const value = READERS[spec.type](typed, spec)
  if (typeof value === 'number') requireWithin('number', value, spec.min, spec.max)
  if (typeof value === 'string' && value !== '' && spec.type in LONGEST) {
    requireWithin('string', value.length, spec.min, spec.max ?? LONGEST[spec.type])
  }
  return value
}

function requireWithin(measure: 'number' | 'string', size: number, min?: number, max?: number): void {
  if (min !== undefined && size < min) refuse(`input.too_small.${measure}`, { limit: min })
  if (max !== undefined && size > max) refuse(`input.too_big.${measure}`, { limit: max })
}
