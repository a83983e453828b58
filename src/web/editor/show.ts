import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Widgetable } from '../../editing/widgetables.js'
import { drawArrangement } from '../../render/arrangement.js'
import type { Portal } from '../../render/portal.js'
import type { Form } from '../forms.js'
import type { PageData } from '../shell.js'
import { editsUrl, pageUrl, panelUrl, savingFields } from './addresses.js'
import { barOf } from './bar.js'
import { dressingFor } from './dressing.js'
import { type Editor, openEditor, targetIn } from './editor.js'
import { widgetableTitle } from './names.js'
import { drawPretence } from './pretend.js'

/** Edit mode on the layer that `?edit=` names or, with `&as=`, that layer as someone else would get it. */
export async function showEditor(
  request: FastifyRequest,
  reply: FastifyReply,
  portal: Portal,
  widgetable: Widgetable,
): Promise<unknown> {
  const query = request.query as Form
  const editor = await openEditor(request, portal, widgetable, targetIn({ ...query, layer: query.edit ?? 'site' }))
  if (query.as === undefined) return drawEditor(request, reply, editor)
  return reply.page('editor/pretend', { ...headOf(editor), ...(await drawPretence(editor, query)) })
}

export async function drawEditor(
  request: FastifyRequest,
  reply: FastifyReply,
  editor: Editor,
  problem?: string,
): Promise<unknown> {
  const { settings } = request.query as Form
  const [drawn, bar] = await Promise.all([
    drawArrangement(editor, editor.arrangement, dressingFor(editor)),
    barOf(editor),
  ])
  return reply.page('editor/page', {
    ...headOf(editor),
    ...drawn,
    bar,
    problem,
    scripts: ['edit.js'],
    action: editsUrl(editor),
    fields: savingFields(editor),
    address: pageUrl(editor),
    poll: panelUrl(editor, 'version'),
    version: editor.arrangement.version,
    opening: typeof settings === 'string' && panelUrl(editor, 'settings', { widget: settings }),
  })
}

function headOf(editor: Editor): PageData {
  const heading = widgetableTitle(editor)
  return { title: editor.t('editor.title', { name: heading }), heading, styles: ['edit.css'] }
}
