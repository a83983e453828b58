import type { FastifyReply, FastifyRequest } from 'fastify'
import { requireSiteAdmin } from '../../accounts/access.js'
import type { Portal } from '../../render/portal.js'
import { describeSiteForm, saveSite } from '../accounts/site-form.js'
import type { App } from '../app.js'
import { attemptForm, type FormState } from '../forms.js'

export default function (app: App, portal: Portal): void {
  app.get('/admin', (request, reply) => show(request, reply))

  app.post('/admin', { config: { upload: true } }, (request, reply) => {
    const save = async (): Promise<unknown> => {
      await saveSite(portal.store, request)
      return reply.goTo('/admin', 'account.saved')
    }
    return attemptForm(request, reply, save, (state) => show(request, reply, state))
  })

  function show(request: FastifyRequest, reply: FastifyReply, state: FormState = {}): unknown {
    requireSiteAdmin(request.viewer)
    return reply.page('admin/site', {
      title: request.t('admin.site.title'),
      problem: state.problem,
      sections: describeSiteForm(request, portal, state),
    })
  }
}
