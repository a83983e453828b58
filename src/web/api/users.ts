import { z } from 'zod'
import { requireSiteAdmin } from '../../accounts/access.js'
import { accountChangeSchema, changeAccount, deleteUser } from '../../accounts/administration.js'
import { visibleOwner } from '../../accounts/owners.js'
import { searchSchema } from '../../accounts/paging.js'
import { listPeople } from '../../accounts/people-lists.js'
import { profileSchema } from '../../accounts/profile-input.js'
import { updateProfile } from '../../accounts/profiles.js'
import { addedUserSchema, addUser } from '../../accounts/users.js'
import type { Portal } from '../../render/portal.js'
import { nameParams, nextShape, presentProfile, profileShape } from '../accounts/api-shapes.js'
import type { App } from '../app.js'
import { noContent } from '../openapi.js'

const tags = ['Users']
const params = nameParams

export default function (app: App, { store, url }: Portal): void {
  app.get(
    '/users',
    {
      schema: {
        tags,
        summary: 'List the people whom you may see',
        querystring: searchSchema,
        response: { 200: z.object({ users: z.array(profileShape), next: nextShape }) },
      },
    },
    async ({ viewer, query }) => {
      const { items, next } = await listPeople(store, viewer, query)
      return { users: items.map((user) => presentProfile(url, user)), next }
    },
  )

  app.post(
    '/users',
    {
      preValidation: async ({ viewer }) => requireSiteAdmin(viewer),
      schema: {
        tags,
        summary: 'Make an account (site admins)',
        body: addedUserSchema.strict(),
        response: { 201: z.object({ username: z.string(), displayName: z.string(), admin: z.boolean() }) },
      },
    },
    async ({ viewer, body }, reply) => reply.code(201).send(await addUser(store, viewer, body)),
  )

  app.get(
    '/users/:name',
    { schema: { tags, summary: 'Read a profile', params, response: { 200: profileShape } } },
    async ({ viewer, params }) => presentProfile(url, await visibleOwner(store, viewer, 'user', params.name)),
  )

  app.patch(
    '/users/:name',
    {
      schema: {
        tags,
        summary: 'Change your profile',
        params,
        body: profileSchema.strict(),
        response: { 200: profileShape },
      },
    },
    async ({ viewer, params, body }) => {
      const user = await visibleOwner(store, viewer, 'user', params.name)
      return presentProfile(url, await updateProfile(store, viewer, user, body))
    },
  )

  app.patch(
    '/users/:name/account',
    {
      schema: {
        tags,
        summary: 'Suspend a user or make them a site admin, or undo either (site admins)',
        params,
        body: accountChangeSchema.strict(),
        response: noContent,
      },
    },
    async ({ viewer, params, body }, reply) => {
      await changeAccount(store, viewer, params.name, body)
      return reply.code(204).send()
    },
  )

  app.delete(
    '/users/:name',
    { schema: { tags, summary: 'Delete a user with all that they own (site admins)', params, response: noContent } },
    async ({ viewer, params }, reply) => {
      await deleteUser(store, viewer, params.name)
      return reply.code(204).send()
    },
  )
}
