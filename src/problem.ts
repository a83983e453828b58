import type { z } from 'zod'

export const STATUS_OF = {
  unauthenticated: 401,
  forbidden: 403,
  not_found: 404,
  locked: 409,
  conflict: 409,
  too_large: 413,
  invalid: 422,
  rate_limited: 429,
  fault: 500,
  widget_failed: 500,
  unavailable: 503,
} as const

export type ProblemCode = keyof typeof STATUS_OF
export type Values = Record<string, string | number>

/** A sentence that is put into the reader's language at the edge: a message's key and its arguments. */
export interface Phrase {
  key: string
  values?: Values
}

interface Particulars {
  /** The one input that the problem's own sentence is about. */
  field?: string
  fields?: Record<string, Phrase>
  /** Goes into the API's error as it is, such as the current value in a conflict. */
  details?: Record<string, unknown>
  /** For the log, never for the person. */
  cause?: unknown
}

/** A refusal that the person can understand. Any other exception is a fault of ours. */
export class Problem extends Error {
  readonly code: ProblemCode
  readonly phrase: Phrase
  readonly fields: Record<string, Phrase>
  readonly details: Record<string, unknown>

  constructor(code: ProblemCode, key: string, values?: Values, particulars: Particulars = {}) {
    super(key, { cause: particulars.cause })
    this.name = 'Problem'
    this.code = code
    this.phrase = { key, values }
    this.fields = particulars.field ? { [particulars.field]: this.phrase } : (particulars.fields ?? {})
    this.details = particulars.details ?? {}
  }
}

/** Also for what the viewer may not see, which must look exactly like what is not there. */
export function notFound(): Problem {
  return new Problem('not_found', 'problem.not_found')
}

export function overloaded(retryAfter: number): Problem {
  return new Problem('unavailable', 'problem.overloaded', undefined, { details: { retryAfter } })
}

/** A phrase for text that is already in the reader's language. */
export function verbatim(text: string): Phrase {
  return { key: 'problem.verbatim', values: { text } }
}

/** The checked input, or an `invalid` problem that names each bad field, as `prefix.path`. */
export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  prefix?: string,
): z.output<Schema> {
  const result = schema.safeParse(input, { reportInput: true, error: () => NO_MESSAGE })
  if (result.success) return result.data

  const fields = new Map<string, Phrase>()
  for (const issue of result.error.issues) {
    const path = [...(prefix ? [prefix] : []), ...issue.path.map(String)]
    const paths = issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [...path, key]) : [path]
    for (const field of paths.map((parts) => parts.join('.') || 'body')) {
      if (!fields.has(field) && fields.size < MOST_FIELDS) fields.set(field, phraseFor(issue))
    }
  }
  throw new Problem('invalid', 'problem.invalid', undefined, { fields: Object.fromEntries(fields) })
}

const MOST_FIELDS = 50
const NO_MESSAGE = '-'
const MESSAGE_KEY = /^[a-z_]+(\.[a-z0-9_]+)+$/

function phraseFor(issue: z.core.$ZodIssue): Phrase {
  if (MESSAGE_KEY.test(issue.message)) {
    return { key: issue.message, values: issue.code === 'custom' ? issue.params : undefined }
  }
  if (issue.message !== NO_MESSAGE) return verbatim(issue.message)

  switch (issue.code) {
    case 'invalid_type':
      return { key: issue.input === undefined ? 'input.required' : `input.expected.${typeName(issue.expected)}` }
    case 'too_small':
      if (issue.origin === 'string' && issue.minimum === 1) return { key: 'input.required' }
      return { key: `input.too_small.${measure(issue.origin)}`, values: { limit: Number(issue.minimum) } }
    case 'too_big':
      return { key: `input.too_big.${measure(issue.origin)}`, values: { limit: Number(issue.maximum) } }
    case 'invalid_value':
      return { key: 'input.one_of', values: { choices: issue.values.map(String).join(', ') } }
    case 'unrecognized_keys':
      return { key: 'input.unknown' }
    default:
      return { key: 'input.invalid' }
  }
}

function typeName(expected: string): string {
  if (expected === 'record') return 'object'
  return ['string', 'number', 'int', 'boolean', 'array', 'object'].includes(expected) ? expected : 'other'
}

function measure(origin: string): string {
  return origin === 'string' || origin === 'array' ? origin : 'number'
}
