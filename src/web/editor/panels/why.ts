import { asValue } from '../addresses.js'
import { widgetIn } from '../editor.js'
import { who, widgetTitle } from '../names.js'
import type { Panel } from '../panel.js'
import { audienceLabel, partLabel, provenanceOf } from '../provenance.js'
import { saveButton } from '../submit.js'

export const why: Panel = {
  draw(editor, form) {
    const { t, icons, arrangement } = editor
    const widget = widgetIn(editor, form.widget)
    const { id, own, changed, audience } = widget
    const { lockedBy, suspended, displacedFrom } = widget.why
    const resettable = !arrangement.lockedBy.all
    return {
      heading: t('editor.why.title', { title: widgetTitle(editor, widget) }),
      carry: { widget: id },
      provenance: provenanceOf(editor, widget),
      facts: [
        !own && { symbol: icons.layers, words: t('editor.why.follows') },
        displacedFrom && { symbol: icons['layout-dashboard'], words: t('editor.why.displaced') },
        own && audience && { symbol: icons.users, words: audienceLabel(editor, audience) },
        ...Object.entries(lockedBy).map(([lock, party]) => ({
          symbol: lock === 'move' ? icons.pin : icons.lock,
          words: t('editor.why.locked', { ...who(editor, party), part: partLabel(editor, widget, lock) }),
        })),
      ].filter(Boolean),
      changes: changed.map((field) => {
        const part = partLabel(editor, widget, field)
        const edit = resettable && asValue({ op: 'reset', id, fields: [field] })
        return { part, edit, suspended: suspended.includes(field), label: t('editor.why.reset_part', { part }) }
      }),
      reset: resettable && changed.length > 0 && asValue({ op: 'reset', id }),
    }
  },
  save: saveButton,
}
