import type { FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { isSelf } from '../../accounts/access.js'
import { endMembership, inviteMember, setMembership } from '../../accounts/memberships.js'
import { type Owner, visibleOwner } from '../../accounts/owners.js'
import type { Portal } from '../../render/portal.js'
import { nameParams } from '../accounts/api-shapes.js'
import { membersQuery, showMembers } from '../accounts/members-page.js'
import { wayBack } from '../accounts/way-back.js'
import type { App } from '../app.js'
import { attemptForm, formOf } from '../forms.js'

const PATH = '/groups/:name/members'
const params = nameParams.extend({ username: z.string() })

export default function (app: App, portal: Portal): void {
  const { store, url } = portal

  app.get(PATH, { schema: { params: nameParams, querystring: membersQuery } }, async (request, reply) => {
    const group = await visibleOwner(store, request.viewer, 'group', request.params.name)
    return showMembers(request, reply, portal, group, { query: request.query })
  })

  app.post(PATH, { schema: { params: nameParams } }, (request, reply) =>
    change(request, reply, request.params.name, async (group) => {
      const { status } = await inviteMember(store, request.viewer, group, String(formOf(request).username ?? ''))
      return reply.goTo(
        `${group.path}/members`,
        status === 'invited' ? 'group.members.invited_notice' : 'account.saved',
      )
    }),
  )

  app.post(`${PATH}/:username`, { schema: { params } }, (request, reply) =>
    change(request, reply, request.params.name, async (group) => {
      // The list may have been open since before they left.
      await setMembership(store, request.viewer, group, request.params.username, formOf(request).role, {
        adding: false,
      })
      return reply.goTo(wayBack(request, url, `${group.path}/members`), 'account.saved')
    }),
  )

  app.post(`${PATH}/:username/remove`, { schema: { params } }, (request, reply) =>
    change(request, reply, request.params.name, async (group) => {
      const { viewer, params } = request
      await endMembership(store, viewer, group, params.username)
      if (isSelf(viewer, params.username)) return reply.goTo('/groups', 'group.join.left_notice')
      return reply.goTo(wayBack(request, url, `${group.path}/members`), 'group.members.removed_notice')
    }),
  )

  async function change(
    request: FastifyRequest,
    reply: FastifyReply,
    name: string,
    work: (group: Owner) => Promise<unknown>,
  ): Promise<unknown> {
    const group = await visibleOwner(store, request.viewer, 'group', name)
    return attemptForm(
      request,
      reply,
      () => work(group),
      (state) => showMembers(request, reply, portal, group, { state }),
    )
  }
}
