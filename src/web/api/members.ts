import { z } from 'zod'
import { listMembers } from '../../accounts/group-lists.js'
import { MEMBERSHIP_STATUSES } from '../../accounts/membership-rows.js'
import { approachGroup, endMembership, requestMembership, roleSchema } from '../../accounts/memberships.js'
import { visibleOwner } from '../../accounts/owners.js'
import { searchSchema } from '../../accounts/paging.js'
import type { Portal } from '../../render/portal.js'
import { nameParams, nextShape, presentProfile, profileShape } from '../accounts/api-shapes.js'
import type { App } from '../app.js'
import { noContent } from '../openapi.js'

const tags = ['Groups']
const params = nameParams.extend({ username: z.string() })
const status = z.enum(MEMBERSHIP_STATUSES)

export default function (app: App, { store, url }: Portal): void {
  app.get(
    '/groups/:name/members',
    {
      schema: {
        tags,
        summary: 'List the members whom you may see or, as an admin, the requests or invitations',
        params: nameParams,
        querystring: searchSchema.extend({ status: status.optional() }),
        response: { 200: z.object({ members: z.array(profileShape.extend(roleSchema.shape)), next: nextShape }) },
      },
    },
    async ({ viewer, params, query }) => {
      const group = await visibleOwner(store, viewer, 'group', params.name)
      const { items, next } = await listMembers(store, viewer, group, query, query.status)
      return { members: items.map((member) => ({ ...presentProfile(url, member), role: member.role })), next }
    },
  )

  app.put(
    '/groups/:name/members/:username',
    {
      schema: {
        tags,
        summary: 'Add a member or change their role (its admins); or join, ask to join or accept an invitation',
        params,
        body: roleSchema,
        response: { 200: roleSchema.extend({ status }) },
      },
    },
    ({ viewer, params, body }) => requestMembership(store, viewer, { ...params, ...body }),
  )

  app.delete(
    '/groups/:name/members/:username',
    {
      schema: {
        tags,
        summary: 'Remove a member, a request or an invitation (its admins, or your own)',
        params,
        response: noContent,
      },
    },
    async ({ viewer, params }, reply) => {
      const { group } = await approachGroup(store, viewer, params.name)
      await endMembership(store, viewer, group, params.username)
      return reply.code(204).send()
    },
  )
}
