import { z } from 'zod'
import { listGroups } from '../../accounts/group-lists.js'
import { createGroup, deleteGroup, newGroupSchema } from '../../accounts/groups.js'
import { JOINING, type Owner, visibleOwner } from '../../accounts/owners.js'
import { searchSchema } from '../../accounts/paging.js'
import { profileChangeSchema, updateProfile } from '../../accounts/profiles.js'
import type { Portal } from '../../render/portal.js'
import { nameParams, nextShape, presentProfile, profileShape } from '../accounts/api-shapes.js'
import type { App } from '../app.js'
import { noContent } from '../openapi.js'

const tags = ['Groups']
const params = nameParams

const groupShape = profileShape.extend({ joining: z.enum(JOINING).optional() })

export default function (app: App, { store, url }: Portal): void {
  const present = (group: Omit<Owner, 'createdAt'>): z.output<typeof groupShape> => ({
    ...presentProfile(url, group),
    joining: group.joining,
  })

  app.get(
    '/groups',
    {
      schema: {
        tags,
        summary: 'List the groups that you may see',
        querystring: searchSchema,
        response: { 200: z.object({ groups: z.array(groupShape), next: nextShape }) },
      },
    },
    async ({ viewer, query }) => {
      const { items, next } = await listGroups(store, viewer, query)
      return { groups: items.map(present), next }
    },
  )

  app.post(
    '/groups',
    {
      schema: {
        tags,
        summary: 'Make a group, with you as its admin',
        body: newGroupSchema.strict(),
        response: { 201: groupShape },
      },
    },
    async ({ viewer, body }, reply) => reply.code(201).send(present(await createGroup(store, viewer, body))),
  )

  app.get(
    '/groups/:name',
    { schema: { tags, summary: 'Read a group', params, response: { 200: groupShape } } },
    async ({ viewer, params }) => present(await visibleOwner(store, viewer, 'group', params.name)),
  )

  app.patch(
    '/groups/:name',
    {
      schema: {
        tags,
        summary: 'Change a group (its admins)',
        params,
        body: profileChangeSchema.strict(),
        response: { 200: groupShape },
      },
    },
    async ({ viewer, params, body }) => {
      const group = await visibleOwner(store, viewer, 'group', params.name)
      return present(await updateProfile(store, viewer, group, body))
    },
  )

  app.delete(
    '/groups/:name',
    { schema: { tags, summary: 'Delete a group with all that it owns (its admins)', params, response: noContent } },
    async ({ viewer, params }, reply) => {
      await deleteGroup(store, viewer, await visibleOwner(store, viewer, 'group', params.name))
      return reply.code(204).send()
    },
  )
}
