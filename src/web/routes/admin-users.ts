import type { FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { isSelf, requireSiteAdmin } from '../../accounts/access.js'
import { changeAccount, deleteUser, groupsRunAloneBy } from '../../accounts/administration.js'
import { issueResetLink } from '../../accounts/password-changes.js'
import { userNamed } from '../../accounts/users.js'
import { parseInput } from '../../problem.js'
import type { Portal } from '../../render/portal.js'
import { nameParams as params } from '../accounts/api-shapes.js'
import { showUsers, USERS_PATH, usersQuery } from '../accounts/users-page.js'
import { wayBack } from '../accounts/way-back.js'
import type { App } from '../app.js'
import { attemptForm, formOf } from '../forms.js'

const changeSchema = z.object({ admin: z.stringbool(), suspended: z.stringbool() }).partial()

export default function (app: App, portal: Portal): void {
  const { store, url } = portal

  app.get(USERS_PATH, { schema: { querystring: usersQuery } }, (request, reply) =>
    showUsers(request, reply, portal, { query: request.query }),
  )

  app.post(`${USERS_PATH}/:name`, { schema: { params } }, (request, reply) =>
    attempt(request, reply, async () => {
      const { viewer, params } = request
      await changeAccount(store, viewer, params.name, parseInput(changeSchema, formOf(request)))
      return reply.goTo(isSelf(viewer, params.name) ? '/' : wayBack(request, url, USERS_PATH), 'account.saved')
    }),
  )

  app.post(`${USERS_PATH}/:name/reset`, { schema: { params } }, (request, reply) =>
    attempt(request, reply, async () => {
      const { t, viewer, params } = request
      const link = await issueResetLink(store, viewer, params.name)
      return showUsers(request, reply, portal, { made: { ...link, heading: t('admin.users.reset_link', params) } })
    }),
  )

  app.get(`${USERS_PATH}/:name/delete`, { schema: { params } }, async ({ t, viewer, locale, params }, reply) => {
    requireSiteAdmin(viewer)
    const { id, username, displayName } = await userNamed(store, params.name)
    const groups = locale.format.list((await groupsRunAloneBy(store, id)).map(({ title }) => title))
    return reply.page('account/confirm', {
      title: t('admin.users.delete_title', {
        name: displayName === username ? username : `${displayName} (@${username})`,
      }),
      warnings: [t('admin.users.delete_warning'), ...(groups ? [t('admin.users.delete_groups', { groups })] : [])],
      action: url(`${USERS_PATH}/${username}/delete`),
      submit: t('admin.users.delete'),
      cancelUrl: url(USERS_PATH),
    })
  })

  app.post(`${USERS_PATH}/:name/delete`, { schema: { params } }, (request, reply) =>
    attempt(request, reply, async () => {
      const { viewer, params } = request
      await deleteUser(store, viewer, params.name)
      return reply.goTo(isSelf(viewer, params.name) ? '/' : USERS_PATH, 'admin.users.deleted')
    }),
  )

  function attempt(request: FastifyRequest, reply: FastifyReply, work: () => Promise<unknown>): Promise<unknown> {
    return attemptForm(request, reply, work, (state) => showUsers(request, reply, portal, { state }))
  }
}
