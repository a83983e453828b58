import { asValue, panelUrl } from '../addresses.js'
import { mapOf } from '../layout-map.js'
import { layoutLabel } from '../names.js'
import type { Panel } from '../panel.js'
import { saveButton } from '../submit.js'

export const layout: Panel = {
  draw(editor) {
    const { t, portal, arrangement, target } = editor
    const { layout: present, may, ownLayout } = arrangement
    return {
      heading: t('editor.layout.title'),
      intro: t(may.layout ? 'editor.layout.intro' : 'editor.layout.locked'),
      wide: true,
      open: may.layout,
      layouts: [...portal.catalog.layouts.values()].map(({ name, rows }) => ({
        label: layoutLabel(t, name),
        map: mapOf(rows),
        current: name === present.name,
        edit: asValue({ op: 'layout', layout: name }),
      })),
      custom: present.name === 'custom' && { map: mapOf(present.rows) },
      builder: panelUrl(editor, 'builder'),
      follow: ownLayout && target.layer !== 'site' && asValue({ op: 'layout', layout: null }),
    }
  },
  save: saveButton,
}
