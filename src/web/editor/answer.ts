import type { FastifyReply, FastifyRequest } from 'fastify'
import { explain } from '../../language/locale.js'
import { Problem } from '../../problem.js'
import { setRefusalStatus } from '../errors.js'
import { formOf } from '../forms.js'
import { leaveNotice } from '../notice.js'
import { pagePath } from './addresses.js'
import type { Editor } from './editor.js'
import { showKeptText } from './kept-text.js'
import type { DrawnPanel } from './panel.js'
import type { Report } from './report.js'
import { drawEditor } from './show.js'

/** One form, sent by the editor's script (which asks for JSON) or by the browser itself. */
export interface Saving {
  open(): Promise<Editor>
  save(editor: Editor): Promise<Report>
  /** The panel that the form came from, as it is to be shown after a refusal. */
  redraw?(refusal: Problem): Promise<DrawnPanel>
}

export async function answerSaving(request: FastifyRequest, reply: FastifyReply, saving: Saving): Promise<unknown> {
  const scripted = request.headers.accept?.startsWith('application/json') ?? false
  let editor: Editor | undefined
  try {
    editor = await saving.open()
    const report = await saving.save(editor)
    return scripted ? asJson(reply, editor, report) : goOn(request, reply, editor, report)
  } catch (refusal) {
    if (!(refusal instanceof Problem)) throw refusal
    setRefusalStatus(reply, refusal)
    const panel = await saving.redraw?.(refusal).catch(unlessProblem)
    const { message } = explain(refusal, request.t)
    if (scripted) return { error: { code: refusal.code, message }, panel: panel?.html }
    if (panel) return showPanel(reply, panel)
    if (saving.redraw) return showKeptText(request, reply, refusal)
    if (editor && !formOf(request).back) return drawEditor(request, reply, editor, message)
    throw refusal
  }
}

export function showPanel(reply: FastifyReply, { title, html, assets }: DrawnPanel): unknown {
  return reply.page('editor/panel-page', { title, html, assets, styles: ['edit.css'] })
}

function asJson(reply: FastifyReply, { portal: { url } }: Editor, { open, go, ...rest }: Report): object {
  if (go) leaveNotice(reply, url, rest.said)
  return { ...rest, open: open && url(open), go: go && url(go) }
}

function goOn(
  request: FastifyRequest,
  reply: FastifyReply,
  editor: Editor,
  { said, widget, offerUndo, open, go }: Report,
): unknown {
  const anchor = widget && !offerUndo ? `#widget-${widget}` : ''
  const back = editor.portal.url.local(formOf(request).back)
  if (back) return reply.goTo(back.replace(/#.*/, '') + anchor)
  return reply.goTo(
    go ?? open ?? pagePath(editor) + anchor,
    offerUndo ? `${said} ${request.t('editor.said.undoable')}` : said,
  )
}

/** What a panel is about may be gone, and the panel with it. */
function unlessProblem(error: unknown): undefined {
  if (!(error instanceof Problem)) throw error
}
