import type { FastifyReply } from 'fastify'
import type { Portal } from '../../render/portal.js'
import type { Linked, Scene } from '../../render/scene.js'
import { findWidget } from '../../render/single-widget.js'
import { drawWidget } from '../../render/widget.js'
import { queryString } from '../../urls.js'
import type { App } from '../app.js'
import { attemptForm, type FormState } from '../forms.js'
import { runRequestedAction } from '../widgets/action.js'
import { WIDGETABLE_VIEW, widgetablePage } from '../widgets/page.js'
import { widgetScene } from '../widgets/scene.js'

type Addressed = { Params: { ref: string; id: string; name: string }; Querystring: { _linked?: string } }

export default function (app: App, portal: Portal): void {
  app.get<Addressed>('/widgetables/:ref/widgets/:id', async (request, reply) => {
    const { linked, ...scene } = await widgetScene(request, portal, request.params)
    const isRefresh = request.query._linked === undefined && Object.keys(linked.params).length === 0
    return sendFrame(reply, isRefresh ? scene : { ...scene, linked }, linked.id)
  })

  app.post<Addressed>(
    '/widgetables/:ref/widgets/:id/actions/:name',
    { config: { upload: true } },
    async (request, reply) => {
      const scene = await widgetScene(request, portal, request.params)
      const { id, name } = request.params
      const scripted = request.headers['x-redraw'] !== undefined
      const after = (changes: Partial<Linked>): Scene => ({ ...scene, linked: { ...scene.linked, ...changes } })

      const act = async (): Promise<FastifyReply> => {
        const { notice, params = scene.linked.params } = await runRequestedAction(request, scene, request.params)
        if (scripted) return sendFrame(reply, after({ params, form: { notice } }), id)
        return reply.goTo(pathBack(scene, { id, params }, notice), notice)
      }
      const redraw = async ({ problem, errors, values }: FormState): Promise<FastifyReply> => {
        const reasons = Object.values(errors ?? {})
        const refused = after({
          form: { error: reasons.length === 1 ? reasons[0] : problem, errors, values, action: { [name]: true } },
        })
        return scripted
          ? sendFrame(reply, refused, id)
          : reply.page(WIDGETABLE_VIEW, await widgetablePage({ ...refused, wait: false }))
      }
      return attemptForm(request, reply, act, redraw)
    },
  )
}

async function sendFrame(reply: FastifyReply, scene: Scene, id: string): Promise<FastifyReply> {
  const { widget, size } = await findWidget(scene, id)
  const { html } = await drawWidget(scene, widget, size)
  return reply.type('text/html; charset=utf-8').send(html)
}

/** Where a browser without scripts goes after an action: to the widget, or to the notice at the top. */
function pathBack({ widgetable, target }: Scene, { id, params }: Linked, notice: string | undefined): string {
  const link = Object.keys(params).length > 0 && { ...params, widget: id }
  const query = target ? { edit: target.layer, group: target.group, draft: target.draft } : link || {}
  return `${widgetable.path}${queryString(query)}${notice ? '' : `#widget-${id}`}`
}
