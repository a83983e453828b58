import { z } from 'zod'
import { mayWithdraw, requireAllowed } from '../../content/pages/access.js'
import { editablePage } from '../../content/pages/find.js'
import { indexPath, pagePath, toolPath } from '../../content/pages/paths.js'
import { restoreRevision } from '../../content/pages/write/restore.js'
import { deletePage } from '../../content/pages/write/save.js'
import { parseInput } from '../../problem.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { attemptForm, formOf } from '../forms.js'
import { deskOf, PREFIXES, paramOf, queryOf } from '../pages/desk.js'
import { describeHistory } from '../pages/history.js'

const restoreSchema = z.object({ revision: z.string(), current: z.coerce.number().int() })

export default function (app: App, portal: Portal): void {
  const { store, url } = portal

  for (const path of PREFIXES.map((prefix) => `${prefix}/-/page/:id`)) {
    app.get(`${path}/history`, async (request, reply) => {
      const desk = await deskOf(request, portal)
      return reply.page('pages/history', await describeHistory(desk, queryOf(desk, 'revision')))
    })

    app.post(`${path}/history`, async (request, reply) => {
      const desk = await deskOf(request, portal)
      const { revision, current } = parseInput(restoreSchema, formOf(request))
      const restore = async (): Promise<unknown> => {
        const page = await restoreRevision(store, desk.actor, paramOf(desk, 'id'), revision, current)
        return reply.goTo(pagePath(desk.actor.owner, page), 'pages.history.restored')
      }
      return attemptForm(request, reply, restore, async ({ problem }) =>
        reply.page('pages/history', { ...(await describeHistory(desk, revision)), problem }),
      )
    })

    app.get(`${path}/delete`, async (request, reply) => {
      const desk = await deskOf(request, portal)
      const { actor } = desk
      const { page, collection } = await editablePage(store, actor, paramOf(desk, 'id'))
      requireAllowed(actor, mayWithdraw(actor, collection, page))
      return reply.page('account/confirm', {
        title: request.t('pages.editor.delete_title', { title: page.title }),
        warnings: [request.t('pages.editor.delete_warning')],
        action: url(toolPath(actor.owner, 'page', page.id, 'delete')),
        submit: request.t('pages.editor.delete'),
        cancelUrl: url(pagePath(actor.owner, page)),
      })
    })

    app.post(`${path}/delete`, async (request, reply) => {
      const desk = await deskOf(request, portal)
      const { collection } = await deletePage(store, desk.actor, paramOf(desk, 'id'))
      return reply.goTo(indexPath(desk.actor.owner, collection), 'pages.editor.deleted')
    })
  }
}
