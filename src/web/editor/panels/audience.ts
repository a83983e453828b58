import { z } from 'zod'
import { Problem, parseInput } from '../../../problem.js'
import { widgetIn } from '../editor.js'
import { groupPicker, groupsIn } from '../group-picker.js'
import { widgetTitle } from '../names.js'
import type { Panel } from '../panel.js'
import { saveEdit } from '../submit.js'

const KINDS = ['anyone', 'signed_in', 'groups'] as const
const choiceSchema = z.object({ audience: z.enum(KINDS) })

export const audience: Panel = {
  async draw(editor, form) {
    const { t } = editor
    const widget = widgetIn(editor, form.widget)
    const stored = widget.audience ?? 'anyone'
    const [kind, names] = typeof stored === 'string' ? [stored, []] : ['groups', stored.groups.map(({ name }) => name)]
    return {
      heading: t('editor.audience.title', { title: widgetTitle(editor, widget) }),
      intro: t('editor.audience.intro'),
      carry: { widget: widget.id },
      choices: KINDS.map((value) => ({
        name: 'audience',
        value,
        label: t(`editor.audience.${value}`),
        checked: value === (form.audience ?? kind),
      })),
      picker: await groupPicker(editor, form.audience ? groupsIn(form) : names),
    }
  },

  save(editor, form) {
    const { audience: kind } = parseInput(choiceSchema, form)
    const groups = groupsIn(form)
    if (kind === 'groups' && groups.length === 0) throw new Problem('invalid', 'editor.groups.none_chosen')
    const chosen = { anyone: null, signed_in: 'signed_in' as const, groups: { groups } }[kind]
    return saveEdit(editor, form, { op: 'audience', id: widgetIn(editor, form.widget).id, audience: chosen })
  },
}
