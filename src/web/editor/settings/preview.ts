import { widgetsOf } from '../../../arrangement/merge.js'
import type { Options } from '../../../catalog/types.js'
import { previewEdits } from '../../../editing/submit.js'
import { explain } from '../../../language/locale.js'
import { Problem } from '../../../problem.js'
import type { Drawn } from '../../../render/scene.js'
import { drawWidget } from '../../../render/widget.js'
import { authorOf, type Editor, type ExplainedWidget } from '../editor.js'

interface Trial {
  options: Options
  /** By field, as `options.NAME`. */
  errors: Record<string, string>
}

/** The widget with as much of what was typed as would be accepted, and what is wrong with the rest. */
export async function drawPreview(
  editor: Editor,
  widget: ExplainedWidget,
  typed: Options,
): Promise<Drawn & Pick<Trial, 'errors'> & { size: string }> {
  const { options, errors } = await tryOptions(editor, widget, typed)
  const size =
    editor.arrangement.slots.find(({ widgets }) => widgets.some(({ id }) => id === widget.id))?.size ?? 'full'
  return {
    ...(await drawWidget({ ...editor, inert: true }, { ...widget, options, folded: false }, size)),
    errors,
    size,
  }
}

async function tryOptions(editor: Editor, widget: ExplainedWidget, typed: Options): Promise<Trial> {
  const { id } = widget
  if (Object.keys(typed).length === 0) return { options: widget.options, errors: {} }
  try {
    const { arrangement } = await previewEdits(...authorOf(editor), editor.target, [
      { op: 'configure', id, options: typed },
    ])
    return { options: (widgetsOf(arrangement).find((each) => each.id === id) ?? widget).options, errors: {} }
  } catch (error) {
    if (!(error instanceof Problem)) throw error
    const { fields } = explain(error, editor.t)
    const rest = Object.entries(typed).filter(([name]) => !(`options.${name}` in fields))
    const trial = await tryOptions(
      editor,
      widget,
      rest.length < Object.keys(typed).length ? Object.fromEntries(rest) : {},
    )
    return { options: trial.options, errors: { ...trial.errors, ...fields } }
  }
}
