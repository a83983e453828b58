import { discardDraft, publishDraft, readDraft } from '../../../editing/drafts.js'
import { draftImpact } from '../../../editing/impact.js'
import { submitEdits } from '../../../editing/submit.js'
import { Problem } from '../../../problem.js'
import type { Form } from '../../forms.js'
import { pagePath } from '../addresses.js'
import { type Conflict, conflictsIn, valueInWords } from '../conflicts.js'
import { authorOf, type Editor, layerOf, widgetIn } from '../editor.js'
import { optionLabel, widgetTitle } from '../names.js'
import type { Panel } from '../panel.js'
import { requestOf } from '../submit.js'

/** What publishing would do, and the buttons that publish or discard. */
export const draft: Panel = {
  async draw(editor, _, refusal) {
    const { t, locale } = editor
    const staged = await readDraft(...layerOf(editor), locale)
    const [reach, ...effects] = staged ? (await draftImpact(...layerOf(editor), locale)).lines : []
    const conflicts = conflictsIn(refusal).map(({ id, option, current, yours }) => {
      const widget = widgetIn(editor, id)
      return {
        label: `${widgetTitle(editor, widget)}: ${optionLabel(editor, widget, option)}`,
        theirs: valueInWords(editor, widget, option, current),
        mine: valueInWords(editor, widget, option, yours),
      }
    })
    return {
      heading: t('editor.draft.title'),
      intro: t('editor.draft.intro'),
      lines: staged?.lines ?? [],
      reach,
      effects,
      conflicts,
      yielding: canYield(conflictsIn(refusal)),
    }
  },

  async save(editor, form) {
    const { t, target } = editor
    const discarding = form.decision === 'discard'
    await (discarding ? discardDraft(...authorOf(editor), target) : publish(editor, form))
    return {
      said: t(discarding ? 'editor.draft.discarded' : 'editor.draft.published'),
      go: pagePath(editor, { ...target, draft: false }),
    }
  },
}

/** Where someone changed a staged option meanwhile, `overwrite` chooses the draft's value and `yield` theirs. */
async function publish(editor: Editor, form: Form): Promise<unknown> {
  const attempt = (overwrite: boolean): Promise<unknown> =>
    publishDraft(...authorOf(editor), requestOf(editor, form), { overwrite })
  try {
    return await attempt(form.decision === 'overwrite')
  } catch (error) {
    const conflicts = error instanceof Problem && form.decision === 'yield' ? conflictsIn(error) : []
    if (!canYield(conflicts)) throw error
    const edits = conflicts.map(({ id, option, current }) => ({
      op: 'configure' as const,
      id,
      options: { [option]: current },
    }))
    await submitEdits(...authorOf(editor), { ...editor.target, draft: true, edits })
    return attempt(true)
  }
}

/** A secret's published value cannot be read, and so cannot be taken into the draft. */
function canYield(conflicts: Conflict[]): boolean {
  return conflicts.length > 0 && conflicts.every(({ current }) => current !== undefined)
}
