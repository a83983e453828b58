import type { Dressing } from '../../render/arrangement.js'
import { renderView } from '../views.js'
import { panelUrl } from './addresses.js'
import { type Editor, explained } from './editor.js'
import { menuOf } from './menu.js'
import { slotLabel, widgetTitle } from './names.js'
import { badgesOf, provenanceOf } from './provenance.js'

/** What edit mode adds to the page: a label and a "+" for each slot; a handle, badges and a menu for each widget. */
export function dressingFor(editor: Editor): Dressing {
  const { portal, locale, t, arrangement } = editor
  const draw = (view: string, data: object): string => renderView(portal, locale, `editor/${view}`, { ...data })

  return {
    slot({ name, size }) {
      const slot = slotLabel(t, arrangement.layout, name)
      const add = { name, href: panelUrl(editor, 'add', { slot: name }), label: t('editor.slot.add_to', { slot }) }
      return {
        before: draw('slot-label', { slot, size: t(`editor.slot.sizes.${size}`) }),
        after: arrangement.may.add ? draw('slot-add', add) : '',
        attributes: { id: `slot-${name}`, role: 'group', 'aria-label': slot },
      }
    },

    widget(arranged, slot) {
      const widget = explained(editor, arranged)
      const { id, may, pinned, why } = widget
      const title = widgetTitle(editor, widget)
      const after = slot.widgets[slot.widgets.indexOf(arranged) - 1]?.id ?? 'first'
      const insert = {
        href: panelUrl(editor, 'add', { slot: slot.name, after }),
        label: t('editor.slot.add_before', { title }),
      }
      return {
        lead: draw('widget-lead', {
          id,
          pinned,
          insert: arrangement.may.add && !pinned && insert,
          slots: may.move && why.slots.join(' '),
        }),
        trail: draw('widget-trail', {
          id,
          badges: badgesOf(editor, widget),
          settings: may.configure && {
            href: panelUrl(editor, 'settings', { widget: id }),
            label: t('editor.settings.title', { title }),
          },
          title,
          menuLabel: t('editor.menu.label', { title }),
          provenance: provenanceOf(editor, widget),
          ...menuOf(editor, widget, slot),
        }),
        attributes: { 'data-pinned': pinned, 'data-movable': may.move },
      }
    },
  }
}
