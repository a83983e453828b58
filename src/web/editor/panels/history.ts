import { z } from 'zod'
import { readHistory, restoreRevision } from '../../../editing/history.js'
import { revisionSchema } from '../../../editing/submit.js'
import { parseInput } from '../../../problem.js'
import { panelUrl } from '../addresses.js'
import { authorOf, layerOf } from '../editor.js'
import type { Panel } from '../panel.js'
import { reportOn } from '../report.js'
import { requestOf } from '../submit.js'

const numbered = z.coerce.number().pipe(revisionSchema)
const MOST_LINES = 6

export const history: Panel = {
  async draw(editor, form) {
    const { t, locale, reader, arrangement, target } = editor
    const { before } = parseInput(z.object({ before: numbered.optional() }), form)
    const { entries, next } = await readHistory(...layerOf(editor), locale, { before })
    const open = !arrangement.lockedBy.all
    return {
      heading: t('editor.history.title'),
      intro: t(`editor.history.${target.draft ? 'intro_draft' : target.layer === 'user' ? 'intro_own' : 'intro'}`),
      carry: { before },
      entries: entries.map(({ revision, at, author, kind, lines, current }) => ({
        revision,
        current,
        author: author?.displayName ?? t(kind === 'starter' ? 'editor.history.starter' : 'editor.history.nobody'),
        kind: kind !== 'edit' && kind !== 'starter' && t(`editing.kind.${kind}`),
        instant: at.toISOString(),
        when: locale.format.dateTime(at),
        ago: locale.format.relative(at, reader.now()),
        lines: lines.slice(0, MOST_LINES),
        rest: lines.length > MOST_LINES && {
          words: t('editor.history.more', { count: lines.length - MOST_LINES }),
          lines: lines.slice(MOST_LINES),
        },
        restorable: open && (!current || target.draft),
      })),
      beginning: open && entries.at(-1)?.revision === 1,
      newest: before !== undefined && panelUrl(editor, 'history'),
      older: next !== undefined && panelUrl(editor, 'history', { before: next }),
    }
  },

  async save(editor, form) {
    const { revision } = parseInput(z.object({ revision: numbered }), form)
    return reportOn(editor, await restoreRevision(...authorOf(editor), requestOf(editor, form), revision))
  },
}
