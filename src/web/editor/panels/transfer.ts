import { z } from 'zod'
import { listGroups } from '../../../accounts/group-lists.js'
import { describeChanges } from '../../../editing/history.js'
import { copyProfile, previewCopy } from '../../../editing/transfer/copy.js'
import { importLayer, previewImport, type Transferred } from '../../../editing/transfer/import.js'
import { layerText } from '../../../editing/transfer/read.js'
import { explain } from '../../../language/locale.js'
import { Problem, parseInput } from '../../../problem.js'
import { drawArrangement } from '../../../render/arrangement.js'
import type { Form } from '../../forms.js'
import { MOST_BODY_BYTES } from '../../request/form-body.js'
import { panelUrl } from '../addresses.js'
import { authorOf, type Editor, layerOf } from '../editor.js'
import type { Panel } from '../panel.js'
import { reportOn } from '../report.js'
import { requestOf } from '../submit.js'

const sourceSchema = z.object({ file: z.file().optional().catch(undefined), text: z.string().default('') })
const fromSchema = z.object({ from: z.string().trim().max(200).default('') })

/** Both of these replace the layer, in two steps: choose the source, then look at the result and confirm. */
export const importing: Panel = {
  async draw(editor, form) {
    const { t, target } = editor
    const data = {
      heading: t('editor.import.title'),
      intro: t('editor.import.intro'),
      again: panelUrl(editor, 'import'),
      text: '',
    }
    if (form.drawing === undefined) return data
    const preview = await previewOf(editor, async () => {
      data.text = await textIn(form)
      return previewImport(...authorOf(editor), target, data.text, editor.locale)
    })
    return { ...data, ...preview }
  },

  async save(editor, form) {
    return reportOn(
      editor,
      await importLayer(...authorOf(editor), requestOf(editor, form), await textIn(form), editor.locale),
    )
  },
}

export const copy: Panel = {
  async draw(editor, form) {
    const { t, reader, viewer, widgetable, target } = editor
    const { from } = parseInput(fromSchema, form)
    const { items, next } = await listGroups(reader, viewer, {})
    const groups = items.filter(({ name }) => name !== widgetable.owner.name)
    return {
      heading: t('editor.copy.title'),
      intro: t('editor.copy.intro'),
      again: panelUrl(editor, 'copy'),
      from,
      groups: groups.map(({ name, title }) => ({ name, title, chosen: name === from })),
      typed: next !== undefined,
      ...(from ? await previewOf(editor, () => previewCopy(...authorOf(editor), target, from)) : {}),
    }
  },

  async save(editor, form) {
    const { from } = parseInput(fromSchema, form)
    return reportOn(editor, await copyProfile(...authorOf(editor), requestOf(editor, form), from))
  },
}

/** A chosen file wins over pasted text. */
async function textIn(form: Form): Promise<string> {
  const { file, text } = parseInput(sourceSchema, form)
  if (!file && !text.trim()) throw new Problem('invalid', 'editor.import.nothing')
  if (file && file.size > MOST_BODY_BYTES) throw new Problem('too_large', 'editor.import.too_large')
  const chosen = file ? layerText(new Uint8Array(await file.arrayBuffer())) : text
  // The form that confirms it has to carry it, with room for its other fields.
  const encoded = String(new URLSearchParams({ text: chosen.replaceAll('\n', '\r\n') }))
  if (encoded.length > MOST_BODY_BYTES - 2000) throw new Problem('too_large', 'editor.import.too_large')
  return chosen
}

/** For editor/replacement.mustache, or the faults that stand in the way. */
async function previewOf(editor: Editor, rehearse: () => Promise<Transferred>): Promise<object> {
  const { t, locale } = editor
  try {
    const { arrangement, changes, skipped } = await rehearse()
    const { html, assets } = await drawArrangement({ ...editor, inert: true }, arrangement)
    const lines = await describeChanges(...layerOf(editor), changes, locale)
    return {
      wide: true,
      assets,
      result: { html, lines, skipped: skipped > 0 && t('editing.import.skipped', { count: skipped }) },
    }
  } catch (error) {
    if (!(error instanceof Problem)) throw error
    return { problem: false, refused: true, faults: explain(error, t).message.split('\n') }
  }
}
