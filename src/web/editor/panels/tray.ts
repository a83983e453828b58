import { asValue } from '../addresses.js'
import { explained } from '../editor.js'
import { who, widgetTitle } from '../names.js'
import type { Panel } from '../panel.js'
import { saveButton } from '../submit.js'

export const tray: Panel = {
  draw(editor) {
    const { t, portal, arrangement } = editor
    return {
      heading: t('editor.tray.title'),
      intro: t('editor.tray.intro'),
      closed: arrangement.hidden.map((widget) => {
        const title = widgetTitle(editor, widget)
        return {
          title,
          symbol: editor.icons[portal.catalog.widgets.get(widget.name)?.icon ?? 'square'],
          origin: t('editor.why.placed', who(editor, explained(editor, widget).why.placedBy)),
          label: t('editor.tray.restore_named', { title }),
          edit: asValue({ op: 'restore', id: widget.id }),
        }
      }),
    }
  },
  save: saveButton,
}
