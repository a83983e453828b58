import { digest } from '../render/fingerprint.js'
import type { FieldSpec, Form } from './forms.js'

const SHOWN = 'shown'

/**
 * A hidden field that remembers what these fields held when the form was drawn. A browser sends back every field, so
 * without it, saving one would undo whatever someone else has done to the others meanwhile.
 */
export function shownField(specs: readonly Pick<FieldSpec, 'name' | 'value'>[]): FieldSpec {
  const digests = specs.flatMap(({ name, value }) => (value === undefined ? [] : digestOf(name, value)))
  return { name: SHOWN, type: 'hidden', label: '', value: digests.join(' ') }
}

/** The form without the fields that the person left as they were shown. */
export function changedFields(form: Form): Form {
  return Object.fromEntries(Object.entries(form).filter(([name]) => name !== SHOWN && !isAsShown(form, name)))
}

export function isAsShown(form: Form, name: string): boolean {
  return String(form[SHOWN]).split(' ').includes(digestOf(name, form[name]))
}

/** A box that is not ticked is not sent. */
function digestOf(name: string, value: unknown): string {
  const sent = value === false ? '' : String(value ?? '')
  return digest(`${name}=${sent}`)
}
