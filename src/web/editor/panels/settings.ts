import { explain } from '../../../language/locale.js'
import { conflictsIn } from '../conflicts.js'
import { widgetIn } from '../editor.js'
import { widgetTitle } from '../names.js'
import type { Panel } from '../panel.js'
import { describeOption } from '../settings/fields.js'
import { drawPreview } from '../settings/preview.js'
import { specsOf, typedOptions } from '../settings/typed.js'
import { saveEdit } from '../submit.js'

export const settings: Panel = {
  async draw(editor, form, refusal) {
    const { t, arrangement } = editor
    const widget = widgetIn(editor, form.widget)
    const specs = specsOf(editor, widget)
    const typed = typedOptions(specs, form)
    // A secret would go out with the preview's request, to an address that may be half typed.
    const tried = Object.entries(typed).filter(([name]) => specs.find((spec) => spec.name === name)?.type !== 'secret')
    const wait = tried.length > 0 && !refusal
    const { html, assets, size, ...trial } = await drawPreview({ ...editor, wait }, widget, Object.fromEntries(tried))
    const errors = { ...trial.errors, ...(refusal && explain(refusal, t).fields) }
    const conflicts = conflictsIn(refusal)
    // Once both values have been shown, saving again is a choice between them.
    const baseRevision = conflicts.length > 0 ? refusal?.details.revision : (form.baseRevision ?? arrangement.revision)
    const atFields = refusal?.code === 'invalid' && specs.some(({ name }) => errors[`options.${name}`])

    return {
      heading: t('editor.settings.title', { title: widgetTitle(editor, widget) }),
      wide: true,
      carry: { widget: widget.id, baseRevision: String(baseRevision) },
      assets,
      options: specs.map((spec) => describeOption(editor, widget, spec, { form, typed, errors, conflicts })),
      zones: specs.some(({ type }) => type === 'time_zone') && {
        names: ['UTC', ...Intl.supportedValuesOf('timeZone')],
      },
      preview: { html, size },
      ...(atFields || conflicts.length > 0 ? { problem: atFields && t('editor.settings.mend') } : {}),
    }
  },

  async save(editor, form) {
    const widget = widgetIn(editor, form.widget)
    const options = typedOptions(specsOf(editor, widget), form)
    if (Object.keys(options).length > 0) return saveEdit(editor, form, { op: 'configure', id: widget.id, options })
    return { said: editor.t('editor.said.changes', { count: 0 }), widget: widget.id }
  },
}
