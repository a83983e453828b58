import { z } from 'zod'
import { OPTION } from '../../../arrangement/changes.js'
import { LAYER_LOCKS, WIDGET_LOCKS } from '../../../arrangement/edits.js'
import { parseInput } from '../../../problem.js'
import type { Form } from '../../forms.js'
import { widgetIn } from '../editor.js'
import { who, widgetTitle } from '../names.js'
import type { Panel } from '../panel.js'
import { partLabel } from '../provenance.js'
import { manySchema, saveEdit } from '../submit.js'

/** `held` are the locks that the form was drawn with. */
const tickedSchema = z.object({ locks: manySchema, held: z.string().max(20_000).default('') })

export const locks: Panel = {
  draw(editor, form) {
    const { t, portal } = editor
    const widget = widgetIn(editor, form.widget)
    const { ownLocks, lockedBy } = widget.why
    const ticked = combined(ownLocks, form)
    const box = (lock: string, label: string, hint?: string): object => {
      const below = ownLocks.includes(lock) ? undefined : lockedBy[lock]
      const note = below ? t('editor.settings.locked', who(editor, below)) : hint
      return { lock, label, note, checked: below !== undefined || ticked.includes(lock), fixed: below !== undefined }
    }
    const options = portal.catalog.widgets.get(widget.name)?.options ?? []
    const single = new Set([
      ...options.map(({ name }) => OPTION + name),
      ...ownLocks.filter((lock) => lock.startsWith(OPTION)),
    ])
    return {
      heading: t('editor.locks.title', { title: widgetTitle(editor, widget) }),
      intro: t('editor.locks.intro'),
      carry: { widget: widget.id, held: ownLocks.join(' ') },
      boxes: WIDGET_LOCKS.map((lock) => box(lock, t(`editor.locks.${lock}.label`), t(`editor.locks.${lock}.hint`))),
      single: [...single].map((lock) => box(lock, partLabel(editor, widget, lock))),
    }
  },

  save(editor, form) {
    const { id, why } = widgetIn(editor, form.widget)
    return saveEdit(editor, form, { op: 'lock', id, locks: combined(why.ownLocks, form) })
  },
}

export const layerLocks: Panel = {
  draw({ t, arrangement }, form) {
    const ticked = combined(arrangement.locks, form)
    return {
      heading: t('editor.locks.layer_title'),
      intro: t('editor.locks.intro'),
      carry: { held: arrangement.locks.join(' ') },
      boxes: LAYER_LOCKS.map((lock) => ({
        lock,
        label: t(`editor.locks.${lock}.label`),
        note: t(`editor.locks.${lock}.hint`),
        checked: ticked.includes(lock),
      })),
    }
  },
  save: (editor, form) => saveEdit(editor, form, { op: 'lock', locks: combined(editor.arrangement.locks, form) }),
}

/** The present locks with the boxes that were ticked or cleared, so that another admin's lock of a moment ago stays. */
function combined(present: string[], form: Form): string[] {
  const { locks: ticked, held } = parseInput(tickedSchema, form)
  const drawn = held.split(' ')
  const kept = present.filter((lock) => ticked.includes(lock) || !drawn.includes(lock))
  return [...new Set([...kept, ...ticked.filter((lock) => !drawn.includes(lock))])]
}
