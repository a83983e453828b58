import { explain } from '../../language/locale.js'
import type { Problem } from '../../problem.js'
import type { Query } from '../../urls.js'
import type { Form } from '../forms.js'
import { renderView } from '../views.js'
import { pageUrl, savingFields } from './addresses.js'
import type { Editor } from './editor.js'
import type { Report } from './report.js'

/** A dialog of the editor. Without JavaScript it is a page of its own. */
export interface Panel {
  /** `form` is the query, and what was typed if the form has been sent. `refusal` is why that was not saved. */
  draw(editor: Editor, form: Form, refusal?: Problem): PanelData | Promise<PanelData>
  save?(editor: Editor, form: Form): Promise<Report>
}

/** For the view editor/panels/NAME, which extends editor/panel. */
export interface PanelData {
  heading: string
  intro?: string
  wide?: boolean
  /** Hidden fields for its form, beside those that name the layer. */
  carry?: Query
  /** The definitions of the widgets that it draws. */
  assets?: string[]
  [more: string]: unknown
}

export interface DrawnPanel {
  title: string
  html: string
  assets?: string[]
}

export async function drawPanel(
  editor: Editor,
  name: string,
  panel: Panel,
  form: Form,
  refusal?: Problem,
): Promise<DrawnPanel> {
  const { portal, widgetable, locale, t } = editor
  const data = await panel.draw(editor, form, refusal)
  const action = portal.url(`/widgetables/${widgetable.ref}/editor/${name}`)
  const html = renderView(portal, locale, `editor/panels/${name}`, {
    problem: refusal && explain(refusal, t).message,
    refused: refusal !== undefined,
    action,
    back: pageUrl(editor),
    fields: savingFields(editor, data.carry),
    ...data,
  })
  return { title: data.heading, html, assets: data.assets }
}
