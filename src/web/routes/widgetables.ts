import type { FastifyReply, FastifyRequest } from 'fastify'
import { findWidgetable } from '../../editing/widgetables.js'
import { fingerprint } from '../../render/fingerprint.js'
import type { Portal } from '../../render/portal.js'
import type { Reader } from '../../store/types.js'
import type { App } from '../app.js'
import { showEditor } from '../editor/show.js'
import { hasNotice } from '../notice.js'
import { type Prepared, prepare, sendPrepared } from '../prepared.js'
import { sceneFor } from '../scene.js'
import { shellData } from '../shell.js'
import { viewTemplate } from '../templates.js'
import type { Render } from '../views.js'
import { linkedFrom } from '../widgets/address.js'
import { WIDGETABLE_VIEW, widgetablePage } from '../widgets/page.js'

type Named = { Params: { name: string } }

export default function (app: App, portal: Portal): void {
  const { store } = portal
  app.get('/', (request, reply) => show(request, reply, 'home'))
  app.get('/dashboard', (request, reply) => show(request, reply, 'dashboard'))
  app.get<Named>('/groups/:name', (request, reply) => show(request, reply, `group:${request.params.name}`))
  app.get<Named>('/people/:name', (request, reply) => show(request, reply, `user:${request.params.name}`))

  async function show(request: FastifyRequest, reply: FastifyReply, ref: string): Promise<unknown> {
    const { edit, widget } = request.query as Record<string, unknown>
    if (edit === undefined && widget === undefined && !hasNotice(request)) {
      return sendPrepared(reply, await cachedPage(request, ref))
    }
    const widgetable = await findWidgetable(store, request.viewer, ref)
    if (edit !== undefined) return showEditor(request, reply, portal, widgetable)
    return reply.page(
      WIDGETABLE_VIEW,
      await widgetablePage(sceneFor(request, portal, widgetable, { linked: linkedFrom(request.query) })),
    )
  }

  /** The whole page, kept until something that went into it changes. */
  function cachedPage(request: FastifyRequest, ref: string): Promise<Prepared> {
    const { viewer, site, locale } = request
    const key = `page ${fingerprint(viewer)} ${fingerprint(site)} ${portal.catalog.version} ${locale.key} ${ref}`
    const draw = async (reader: Reader): Promise<Prepared> => {
      const scene = sceneFor(request, portal, await findWidgetable(reader, viewer, ref), { reader })
      const data = await shellData(scene, { path: scene.widgetable.path }, await widgetablePage(scene))
      const html = await (app.view as unknown as Render)(viewTemplate(WIDGETABLE_VIEW), data)
      return prepare('text/html; charset=utf-8', Buffer.from(html))
    }
    return store.cached(key, draw, ({ body }) => 1.25 * body.length)
  }
}
