import { z } from 'zod'
import { inviteToSite, revokeInvitation } from '../../accounts/invitations.js'
import type { Portal } from '../../render/portal.js'
import { showUsers, USERS_PATH } from '../accounts/users-page.js'
import type { App } from '../app.js'
import { attemptForm, formOf } from '../forms.js'

const params = z.object({ id: z.string() })

export default function (app: App, portal: Portal): void {
  const { store } = portal

  app.post(USERS_PATH, (request, reply) => {
    const invite = async (): Promise<unknown> => {
      const link = await inviteToSite(store, request.viewer, formOf(request))
      return showUsers(request, reply, portal, { made: { ...link, heading: request.t('admin.invitations.link') } })
    }
    return attemptForm(request, reply, invite, (state) => showUsers(request, reply, portal, { state }))
  })

  app.post('/admin/invitations/:id/revoke', { schema: { params } }, async (request, reply) => {
    await revokeInvitation(store, request.viewer, request.params.id)
    return reply.goTo(USERS_PATH, 'admin.invitations.revoked')
  })
}
