import type { FastifyRequest } from 'fastify'
import { requireUser } from '../../accounts/access.js'
import { exportLayer } from '../../editing/transfer/export.js'
import { findWidgetable } from '../../editing/widgetables.js'
import { notFound } from '../../problem.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { answerSaving, showPanel } from '../editor/answer.js'
import { type Editor, layerOf, openEditor, targetIn } from '../editor/editor.js'
import { drawPanel } from '../editor/panel.js'
import { panelNamed } from '../editor/panels.js'
import { saveButton } from '../editor/submit.js'
import { type Form, formOf } from '../forms.js'

type Addressed = { Params: { ref: string; panel: string }; Querystring: Form }

export default function (app: App, portal: Portal): void {
  app.post<Addressed>('/widgetables/:ref/edits', (request, reply) => {
    const form = formOf(request)
    return answerSaving(request, reply, { open: () => open(request, form), save: (editor) => saveButton(editor, form) })
  })

  app.route<Addressed>({
    method: ['GET', 'POST'],
    url: '/widgetables/:ref/editor/:panel',
    config: { upload: true },
    async handler(request, reply) {
      const { panel: name } = request.params
      const form = request.method === 'POST' ? formOf(request) : request.query
      return showPanel(reply, await drawPanel(await open(request, form), name, panelNamed(name), form))
    },
  })

  // Open, so that someone whose sign-in has ended gets their text back even from a site that is closed to visitors.
  app.post<Addressed>('/widgetables/:ref/editor/:panel/save', { config: { open: true } }, (request, reply) => {
    const { panel: name } = request.params
    const panel = panelNamed(name)
    const form = { ...request.query, ...formOf(request) }
    const { save } = panel
    if (!save) throw notFound()
    return answerSaving(request, reply, {
      open: () => open(request, form),
      save: (editor) => save(editor, form),
      redraw: async (refusal) => drawPanel(await open(request, form), name, panel, form, refusal),
    })
  })

  app.get<Addressed>('/widgetables/:ref/editor/version', async (request) => {
    return (await open(request, request.query)).arrangement.version
  })

  app.get<Addressed>('/widgetables/:ref/editor/export', async (request, reply) => {
    const { filename, text } = await exportLayer(...layerOf(await open(request, request.query)))
    const disposition = `attachment; filename*=UTF-8''${encodeURIComponent(filename)}`
    return reply.type('application/yaml; charset=utf-8').header('content-disposition', disposition).send(text)
  })

  async function open(request: FastifyRequest<Addressed>, form: Form): Promise<Editor> {
    requireUser(request.viewer)
    const widgetable = await findWidgetable(portal.store, request.viewer, request.params.ref)
    return openEditor(request, portal, widgetable, targetIn(form))
  }
}
