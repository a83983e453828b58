import type { z } from 'zod'
import { suggest } from './nearest.js'

interface Explanation {
  code: 'unknown-key' | 'missing-key' | 'invalid-value'
  path: PropertyKey[]
  reason: string
  fix?: string
}

const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list, such as [one, two]',
  object: 'a set of "key: value" lines',
  record: 'a set of "key: value" lines',
}

/** What a schema found wrong with a typed file, in words for the person who typed it. */
export function explainIssue(schema: z.core.$ZodType, issue: z.core.$ZodIssue): Explanation[] {
  const { path, input } = issue
  const name = path.length > 0 ? `"${path.map(String).join('.')}"` : 'The file'
  const invalid = (reason: string, fix?: string): Explanation[] => [{ code: 'invalid-value', path, reason, fix }]

  if (issue.code === 'unrecognized_keys') {
    const known = keysAt(schema, path)
    return issue.keys.map((key) => ({
      code: 'unknown-key',
      path: [...path, key],
      reason: `There is no key "${key}".`,
      fix: suggest(key, known),
    }))
  }
  if (input === undefined && (issue.code === 'invalid_type' || issue.code === 'invalid_value')) {
    return [{ code: 'missing-key', path, reason: `${name} is missing.`, fix: `Add "${String(path.at(-1))}:".` }]
  }
  if (issue.code === 'invalid_value') {
    return invalid(`${name} cannot be ${show(input)}.`, suggest(String(input), issue.values.map(String)))
  }
  if (issue.code === 'invalid_type') {
    const quoting = issue.expected === 'string' ? ', in quotes if it starts with # or {, or looks like a number' : ''
    return invalid(`${name} cannot be ${show(input)}.`, `Write ${KINDS[issue.expected] ?? issue.expected}${quoting}.`)
  }
  const message = issue.code === 'invalid_key' ? (issue.issues[0]?.message ?? issue.message) : issue.message
  return invalid(`${name}: ${message.replace(/\.$/, '')}.`)
}

function show(value: unknown): string {
  if (value === null) return 'empty'
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a set of keys'
  return JSON.stringify(typeof value === 'string' ? value.slice(0, 60) : value)
}

/** The keys that the object at `path` may have. */
function keysAt(schema: z.core.$ZodType | undefined, path: readonly PropertyKey[]): string[] {
  if (!schema) return []
  const { def } = (schema as z.core.$ZodTypes)._zod
  const [step, ...rest] = path
  if ('innerType' in def) return keysAt(def.innerType, path)
  switch (def.type) {
    case 'object':
      return step === undefined ? Object.keys(def.shape) : keysAt(def.shape[String(step)], rest)
    case 'array':
      return keysAt(def.element, rest)
    case 'record':
      return step === undefined ? [] : keysAt(def.valueType, rest)
    case 'pipe':
      return [...keysAt(def.in, path), ...keysAt(def.out, path)]
    case 'union':
      return [...new Set(def.options.flatMap((option) => keysAt(option, path)))]
    case 'lazy':
      return keysAt(def.getter(), path)
    default:
      return []
  }
}
