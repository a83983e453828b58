import type { FastifyReply, FastifyRequest } from 'fastify'
import { explain } from '../language/locale.js'
import { Problem } from '../problem.js'
import { attributeList } from '../render/attributes.js'
import { setRefusalStatus } from './errors.js'
import type { Form } from './request/form-body.js'

export type { Form }

export interface FieldSpec {
  name: string
  label: string
  /** An input's type, `textarea` or `select`. `radio`, and `checkbox` with choices, make a group. */
  type?: string
  /** What it holds until something is typed. A lone checkbox takes a boolean, and sends `true` when ticked. */
  value?: unknown
  hint?: string
  required?: boolean
  choices?: readonly { value: string; label: string; hint?: string }[]
  autocomplete?: string
  autofocus?: boolean
  accept?: string
  min?: number | string
  max?: number | string
  maxLength?: number
  rows?: number
  placeholder?: string
  dir?: string
  /** For a name that is on the page twice. */
  id?: string
}

/** A form that was sent and refused. */
export interface FormState {
  values?: Record<string, unknown>
  errors?: Record<string, string>
  problem?: string
}

export function formOf({ body }: FastifyRequest): Form {
  return typeof body === 'object' && body !== null && !Array.isArray(body) ? (body as Form) : {}
}

/** Runs `work`. If that is refused, `redraw` shows the form again as it was typed, with the reasons. */
export async function attemptForm<Done, Redrawn>(
  request: FastifyRequest,
  reply: FastifyReply,
  work: () => Done | Promise<Done>,
  redraw: (state: FormState, problem: Problem) => Redrawn | Promise<Redrawn>,
): Promise<Done | Redrawn> {
  try {
    return await work()
  } catch (error) {
    if (!(error instanceof Problem) || isAboutAccess(error)) throw error
    setRefusalStatus(reply, error)
    const { fields: errors } = explain(error, request.t)
    return redraw({ values: formOf(request), errors, problem: request.t(error.phrase.key, error.phrase.values) }, error)
  }
}

/** Whoever may not use a form at all must not be shown it either. */
function isAboutAccess({ code, phrase, fields }: Problem): boolean {
  if (code === 'not_found') return Object.keys(fields).length === 0
  return phrase.key === 'problem.forbidden' || phrase.key === 'problem.unauthenticated'
}

/** What the part `parts/field` draws. */
export function describeFields(specs: readonly FieldSpec[], state: FormState = {}): object[] {
  const firstWrong = specs.find(({ name }) => state.errors?.[name])
  return specs.map((spec) =>
    describeField({ ...spec, autofocus: firstWrong ? spec === firstWrong : spec.autofocus }, state),
  )
}

function describeField(spec: FieldSpec, { values, errors }: FormState): object {
  const { name, label, type = 'text', hint = '', choices, id = `field-${name}` } = spec
  // A box that is not ticked is not sent.
  const given = values && (type === 'checkbox' || name in values) ? values[name] : spec.value
  const chosen = type === 'password' || type === 'file' ? [] : [given ?? []].flat().map(String)
  const value = chosen.at(-1) ?? ''
  const error = errors?.[name] ?? ''
  const group = type === 'radio' || (type === 'checkbox' && choices !== undefined)
  const kind = group ? 'group' : ['hidden', 'checkbox', 'textarea', 'select'].includes(type) ? type : 'input'
  const describedBy = [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(' ')

  const attributes = attributeList({
    id,
    name,
    value: kind === 'checkbox' ? 'true' : kind === 'input' && value !== '' && value,
    checked: kind === 'checkbox' && !['', 'false'].includes(value),
    required: spec.required,
    autocomplete: spec.autocomplete,
    autofocus: spec.autofocus,
    accept: spec.accept,
    min: spec.min,
    max: spec.max,
    maxlength: spec.maxLength,
    rows: spec.rows,
    placeholder: spec.placeholder,
    dir: spec.dir ?? ((type === 'text' || type === 'textarea') && value !== '' && 'auto'),
    'aria-invalid': error !== '' && 'true',
    'aria-describedby': describedBy || undefined,
  })
  return {
    ...{ id, name, label, type, value, hint, error, describedBy, attributes },
    is: { [kind]: true, single: !group && kind !== 'hidden' },
    choices: (choices ?? []).map((choice) => ({ hint: '', ...choice, chosen: chosen.includes(choice.value) })),
    // HTML drops a line break that comes straight after <textarea>, so this one spares the value's own.
    newline: '\n',
  }
}
