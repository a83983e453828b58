import type { Edit } from '../../arrangement/edits.js'
import type { Outcome } from '../../editing/commit.js'
import { describeChanges } from '../../editing/history.js'
import type { Values } from '../../problem.js'
import { type Editor, layerOf } from './editor.js'
import { slotLabel, widgetTitle } from './names.js'

/** The answer to a form that saved. Its paths are the app's own. */
export interface Report {
  /** What happened, in words. */
  said: string
  /** The widget that it happened to. */
  widget?: string
  /** It took something away, so Undo is offered in place of a confirmation. */
  offerUndo?: boolean
  /** A panel to show next. */
  open?: string
  /** Another page to go to. */
  go?: string
}

const PLACING = ['add', 'move', 'restore', 'duplicate']
const TAKING = ['remove', 'reset', 'clear']
const MOST_SAID = 2

export async function reportOn(editor: Editor, outcome: Outcome, edit?: Edit): Promise<Report> {
  const { t, locale } = editor
  const lines = await describeChanges(...layerOf(editor), outcome.changes, locale)
  const touched = new Set(outcome.changes.map(({ id }) => id))
  const widget =
    edit && 'id' in edit && edit.op !== 'duplicate' ? edit.id : touched.size === 1 ? [...touched][0] : undefined
  const place = edit && PLACING.includes(edit.op) && placeOf(editor, outcome, widget)
  const brief =
    lines.length > MOST_SAID || lines.length === 0 ? [t('editor.said.changes', { count: lines.length })] : lines
  const sentences = [
    (edit?.op === 'undo' || edit?.op === 'redo') && t(`editor.said.${edit.op}`),
    ...(place && edit.op === 'move'
      ? [t('editor.said.moved', place)]
      : [...brief, place && t('editor.said.place', place)]),
  ]
  return {
    said: sentences.filter(Boolean).join(' '),
    widget,
    offerUndo: lines.length > 0 && (!edit || TAKING.includes(edit.op)),
  }
}

function placeOf(
  editor: Editor,
  { arrangement: { slots, layout } }: Outcome,
  id: string | undefined,
): Values | undefined {
  for (const { name, widgets } of slots) {
    const widget = widgets.find((each) => each.id === id)
    if (!widget) continue
    const [title, slot] = [widgetTitle(editor, widget), slotLabel(editor.t, layout, name)]
    return { title, slot, position: widgets.indexOf(widget) + 1, count: widgets.length }
  }
  return undefined
}
