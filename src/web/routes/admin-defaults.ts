import { findWidgetable } from '../../editing/widgetables.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { listDefaults } from '../editor/defaults.js'
import { showEditor } from '../editor/show.js'
import { visitOf } from '../scene.js'

export default function (app: App, portal: Portal): void {
  app.get('/admin/defaults', async (request, reply) => {
    const defaults = await listDefaults(visitOf(request, portal))
    return reply.page('editor/defaults', { title: request.t('shell.admin.defaults'), styles: ['edit.css'], defaults })
  })

  for (const kind of ['group', 'user']) {
    app.get(`/admin/defaults/${kind}s`, async (request, reply) =>
      showEditor(request, reply, portal, await findWidgetable(portal.store, request.viewer, `${kind}-default`)),
    )
  }
}
