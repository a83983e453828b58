import { z } from 'zod'
import { MAIN } from '../../../arrangement/layouts.js'
import type { Definition } from '../../../catalog/types.js'
import { addableWidgets } from '../../../editing/arrangements.js'
import { Problem, parseInput } from '../../../problem.js'
import { drawSample } from '../../../render/sample.js'
import { foldCase } from '../../../text/fold.js'
import { asValue, panelPath } from '../addresses.js'
import { slotLabel, widgetTitle } from '../names.js'
import type { Panel } from '../panel.js'
import { editIn, saveEdit } from '../submit.js'

const placeSchema = z.object({
  slot: z.string().max(100).default(MAIN),
  /** A widget's id or `first`. Left out is last. */
  after: z.string().max(100).optional(),
  q: z.string().trim().max(200).default(''),
})

/** The gallery: what fits this owner and one slot. */
export const add: Panel = {
  draw(editor, form) {
    const { portal, locale, t, viewer, widgetable, target, arrangement } = editor
    const { slot: name, after, q } = parseInput(placeSchema, form)
    const slot = arrangement.slots.find((each) => each.name === name)
    if (!slot) throw new Problem('not_found', 'editor.add.slot_gone')

    const offered = arrangement.may.add ? addableWidgets(portal.catalog, viewer, widgetable, target, slot) : []
    const anchor = slot.widgets.find(({ id }) => id === after)
    const wanted = foldCase(q).split(/\s+/)
    const entries = offered.map((definition) => {
      const { title, description } = definition.words(locale.language)
      const words = `${title} ${description} ${definition.name}`
      return {
        name: definition.name,
        symbol: editor.icons[definition.icon],
        title,
        description,
        words,
        unwanted: !wanted.every((word) => foldCase(words).includes(word)),
        label: t('editor.add.add_named', { title }),
        preview: drawSample(portal, locale, definition, slot.size, 'full').html,
        edit: asValue({ op: 'add', name: definition.name, slot: name, after: after === 'first' ? null : anchor?.id }),
      }
    })
    const place = { slot: slotLabel(t, arrangement.layout, name), title: anchor ? widgetTitle(editor, anchor) : '' }
    return {
      heading: t('editor.add.title'),
      intro: t(`editor.add.${anchor ? 'after' : after === 'first' ? 'first' : 'last'}`, place),
      wide: true,
      carry: { slot: name, after },
      assets: offered.map((definition) => definition.name),
      size: slot.size,
      q,
      entries: entries.sort((a, b) => a.title.localeCompare(b.title, locale.language)),
      anyWanted: entries.some(({ unwanted }) => !unwanted),
    }
  },

  async save(editor, form) {
    const edit = editIn(form)
    const report = await saveEdit(editor, form, edit)
    const unfinished = edit.op === 'add' && needsSettings(editor.portal.catalog.widgets.get(edit.name))
    return { ...report, open: unfinished ? panelPath(editor, 'settings', { widget: report.widget }) : undefined }
  },
}

function needsSettings(definition: Definition | undefined): boolean {
  return (
    definition?.options.some(({ name, required }) => required && String(definition.defaults[name] ?? '') === '') ??
    false
  )
}
