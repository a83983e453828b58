// Readings for the keys of a definition or a layout, as people type them.
import { z } from 'zod'
import type { YamlFile } from '../text/yaml.js'
import { readSwitch } from './options/readers.js'

/** YAML 1.2 reads `yes` and `no` as text, but people mean them as switches. */
export const Switch = z.preprocess(
  (given) => (typeof given === 'string' ? (readSwitch(given) ?? given) : given),
  z.boolean(),
)

/** A whole number, also in quotes. */
export function whole(schema: z.ZodNumber = z.int()): z.ZodType<number> {
  return z.preprocess((given) => (typeof given === 'string' && /^-?\d+$/.test(given) ? Number(given) : given), schema)
}

/** One of these words, in any letter case. */
export function keyword<Word extends string>(
  words: readonly Word[],
  aliases: Record<string, Word> = {},
): z.ZodType<Word> {
  const spellings = new Map([...words.map((word) => [word, word] as const), ...Object.entries(aliases)])
  return z.preprocess(
    (given) => (typeof given === 'string' ? (spellings.get(given.toLowerCase()) ?? given) : given),
    z.enum(words),
  )
}

/** A key with nothing after it counts as left out. `default` stays, since its emptiness may be an unquoted `#abc`. */
export function withoutEmptyKeys({ value, locate }: YamlFile): YamlFile {
  return { value: tidy(value), locate }
}

function tidy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(tidy)
  if (typeof value !== 'object' || value === null) return value
  const entries = Object.entries(value).flatMap(([key, inner]) => {
    if (key === 'default' || key === 'choices') return [[key, inner]]
    return inner === null ? [] : [[key, tidy(inner)]]
  })
  return Object.fromEntries(entries)
}
