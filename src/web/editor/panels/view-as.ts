import { isSiteAdmin } from '../../../accounts/access.js'
import { hiddenFields } from '../addresses.js'
import { groupPicker } from '../group-picker.js'
import type { Panel } from '../panel.js'

export const viewAs: Panel = {
  async draw(editor) {
    const { t, portal, widgetable, viewer, target } = editor
    const { layer, ...rest } = target
    return {
      heading: t('editor.view_as.title'),
      intro: t('editor.view_as.intro'),
      action: portal.url(widgetable.path),
      fields: hiddenFields({ edit: layer, ...rest }),
      choices: ['visitor', 'member', 'groups'].map((value) => ({
        name: 'as',
        value,
        label: t(`editor.view_as.${value}`),
        checked: value === 'member',
      })),
      picker: await groupPicker(editor, [], !isSiteAdmin(viewer)),
    }
  },
}
