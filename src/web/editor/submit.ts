import { z } from 'zod'
import { type Edit, editSchema } from '../../arrangement/edits.js'
import { type LayerRequest, requestSchema, submissionSchema, submitEdits } from '../../editing/submit.js'
import { Problem, parseInput } from '../../problem.js'
import { digest } from '../../render/fingerprint.js'
import type { Form } from '../forms.js'
import { authorOf, type Editor } from './editor.js'
import { type Report, reportOn } from './report.js'

/** A repeated field, such as a set of check boxes. */
export const manySchema = z.preprocess((given) => [given ?? []].flat(), z.array(z.string().max(200)).max(200))

/** Saves the edit of the button that was pressed. */
export function saveButton(editor: Editor, form: Form): Promise<Report> {
  return saveEdit(editor, form, editIn(form))
}

export async function saveEdit(editor: Editor, form: Form, edit: Edit): Promise<Report> {
  const baseRevision = form.baseRevision ? Number(form.baseRevision) : undefined
  const submission = parseInput(submissionSchema, { ...requestOf(editor, form), baseRevision, edits: [edit] })
  return reportOn(editor, await submitEdits(...authorOf(editor), submission), edit)
}

/** Without a script to give it an id, a form that is sent twice is known by its drawing and its content. */
export function requestOf({ target }: Editor, form: Form): LayerRequest {
  const requestId = form.requestId ?? (form.drawing ? digest(JSON.stringify(form)) : undefined)
  return parseInput(requestSchema, { ...target, requestId })
}

/** An edit comes as JSON in the field `edit`, or as one field for each of its parts. */
export function editIn(form: Form): Edit {
  if (form.edit !== undefined) return parseInput(editSchema, jsonIn(form.edit))
  const { op, id, name, slot, after, layout, folded } = form
  const parts = { op, id, name, slot, layout, after: after === '' ? null : after, folded: booleanIn(folded) }
  return parseInput(editSchema, Object.fromEntries(Object.entries(parts).filter(([, value]) => value !== undefined)))
}

function jsonIn(text: unknown): unknown {
  try {
    return JSON.parse(String(text))
  } catch {
    throw new Problem('invalid', 'editor.not_an_edit', undefined, { field: 'edit' })
  }
}

function booleanIn(given: unknown): unknown {
  return given === 'true' || (given === 'false' ? false : given)
}
