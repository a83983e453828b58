import { Problem } from '../problem.js'
import { fieldsOf, optionOf, WHOLE } from './changes.js'
import { configure } from './configure.js'
import {
  type Desk,
  findUnlocked,
  findWidget,
  lockedProblem,
  requireFullSay,
  requireUnsuspended,
  setFields,
  type Tools,
} from './desk.js'
import type { Edit, EditOf } from './edits.js'
import { buildRows } from './layouts.js'
import { add, duplicate, move } from './place.js'
import { resolve } from './resolve.js'
import { lock, setAudience } from './restrict.js'
import type { Layer, Rules, Stack } from './types.js'

const SETTING_FIELDS = ['position', 'folded', 'hidden', 'locks']

/**
 * The top layer after these edits, or a problem whose details give the index of the edit at fault. `diff` of the
 * layers before and after gives the changes, and `invert` of those the way back.
 */
export function applyEdits(stack: Stack, edits: readonly Edit[], tools: Tools, stale = false): Layer {
  requireUnsuspended(stack)
  return edits.reduce((top, edit, index) => {
    try {
      const resolution = resolve({ below: stack.below, top }, tools.rules, tools.viewpoint)
      return applyEdit({ ...tools, ...resolution, stale }, edit)
    } catch (error) {
      if (error instanceof Problem) error.details.edit = index
      throw error
    }
  }, stack.top)
}

function applyEdit(desk: Desk, edit: Edit): Layer {
  const { top } = desk
  switch (edit.op) {
    case 'add':
      return add(desk, edit)
    case 'move':
      return move(desk, edit)
    case 'duplicate':
      return duplicate(desk, edit)
    case 'configure':
      return configure(desk, findWidget(desk, edit.id), edit.options)
    case 'fold':
      return setFields(top, findUnlocked(desk, edit.id, 'fold').id, { folded: edit.folded })
    case 'remove': {
      const own = findUnlocked(desk, edit.id, 'remove').holder === top
      return setFields(top, edit.id, own ? { [WHOLE]: null } : { hidden: true })
    }
    case 'restore':
      return setFields(top, findWidget(desk, edit.id).id, { hidden: null })
    case 'layout':
      requireFullSay(top)
      if (desk.layoutLockedBy) throw lockedProblem('layout', desk.layoutLockedBy, 'layout')
      return { ...top, layout: checkLayout(desk.rules, edit) }
    case 'lock':
      return lock(desk, edit)
    case 'audience':
      return setAudience(desk, edit)
    case 'reset':
      return reset(desk, edit)
    case 'clear':
      return { ...top, layout: null, locks: [], widgets: new Map(), settings: new Map() }
    case 'undo':
    case 'redo':
      throw new Problem('invalid', 'editing.undo_alone', undefined, { field: 'edits' })
  }
}

export function checkLayout(rules: Rules, { layout, rows, sidebars }: Omit<EditOf<'layout'>, 'op'>): Layer['layout'] {
  const field = 'layout'
  const byHand = rows !== undefined || sidebars !== undefined
  if (byHand === (layout !== undefined)) throw new Problem('invalid', 'editing.layout_or_rows', undefined, { field })
  if (byHand) return buildRows({ rows: rows ?? [], sidebars })
  if (!layout) return null
  if (rules.layouts.has(layout)) return layout
  const layouts = [...rules.layouts.keys()].join(', ')
  throw new Problem('invalid', 'editing.unknown_layout', { layout, layouts }, { field })
}

/** Letting go of one's own change is never locked: it can only bring the layer closer to the default. */
function reset(desk: Desk, { id, fields }: EditOf<'reset'>): Layer {
  const { top } = desk
  if (id === undefined) {
    if (fields) throw new Problem('invalid', 'input.required', undefined, { field: 'id' })
    return { ...top, layout: null, settings: new Map() }
  }

  const unknown = fields?.find((field) => !SETTING_FIELDS.includes(field) && !optionOf(field))
  if (unknown) throw new Problem('invalid', 'editing.unknown_field', { field: unknown }, { field: 'fields' })
  findWidget(desk, id)
  const held = fieldsOf(top.settings.get(id)).filter((field) => fields?.includes(field) ?? true)
  return setFields(top, id, Object.fromEntries(held.map((field) => [field, null])))
}
