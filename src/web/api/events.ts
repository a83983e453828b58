import { z } from 'zod'
import { VISIBILITIES, type Visibility } from '../../accounts/access.js'
import type { Owner } from '../../accounts/owners.js'
import { ownerNamed } from '../../accounts/owners.js'
import type { Viewer } from '../../accounts/viewer.js'
import { eventPath } from '../../content/events/describe.js'
import { type OwnedEvent, visibleEvent } from '../../content/events/find.js'
import { eventChangeSchema, newEventSchema } from '../../content/events/input.js'
import { eventQuerySchema, listEvents } from '../../content/events/list.js'
import { changeEvent, createEvent, deleteEvent } from '../../content/events/save.js'
import { spanOf } from '../../content/events/times.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { noContent } from '../openapi.js'

const tags = ['Events']
const params = z.object({ id: z.string() })
const owner = z
  .string()
  .regex(/^(site|(group|user):.+)$/, 'events.problem.bad_owner')
  .default('site')
  .describe('`site`, `group:NAME` or `user:NAME`')

const eventShape = z.object({
  id: z.string(),
  owner: z.string(),
  title: z.string(),
  start: z.string().describe('An instant in UTC or, of a whole-day event, the first day'),
  end: z.string().describe('An instant in UTC or, of a whole-day event, the last day'),
  wholeDay: z.boolean(),
  location: z.string(),
  description: z.string(),
  visibility: z.enum(VISIBILITIES),
  starred: z.boolean(),
  url: z.string(),
  updatedAt: z.string(),
})

export default function (app: App, { store, url }: Portal): void {
  app.get(
    '/events',
    {
      schema: {
        tags,
        summary: "List an owner's events that you may see, soonest first",
        querystring: eventQuerySchema.extend({ owner }),
        response: {
          200: z.object({ events: z.array(eventShape), more: z.boolean().describe('There is a next page') }),
        },
      },
    },
    async (request) => {
      const { viewer, query } = request
      const { items, more } = await listEvents(store, request, await ownerOf(viewer, query.owner), query)
      return { events: items.map(present), more }
    },
  )

  app.post(
    '/events',
    {
      schema: {
        tags,
        summary: "Add an event (its owner's admins)",
        body: newEventSchema.extend({ owner }),
        response: { 201: eventShape },
      },
    },
    async ({ viewer, body: { owner, ...input } }, reply) => {
      const created = await createEvent(store, viewer, await ownerOf(viewer, owner), input)
      return reply.code(201).send(present(created))
    },
  )

  app.get(
    '/events/:id',
    { schema: { tags, summary: 'Read an event', params, response: { 200: eventShape } } },
    async ({ viewer, params }) => present(await visibleEvent(store, viewer, params.id)),
  )

  app.patch(
    '/events/:id',
    {
      schema: {
        tags,
        summary: 'Change or star an event',
        params,
        body: eventChangeSchema,
        response: { 200: eventShape },
      },
    },
    async ({ viewer, params, body }) => present(await changeEvent(store, viewer, params.id, body)),
  )

  app.delete(
    '/events/:id',
    { schema: { tags, summary: 'Delete an event', params, response: noContent } },
    async ({ viewer, params }, reply) => {
      await deleteEvent(store, viewer, params.id)
      return reply.code(204).send()
    },
  )

  function ownerOf(viewer: Viewer, ref: string): Promise<Owner> {
    const [kind = '', name] = ref.split(/:(.+)/)
    return ownerNamed(store, viewer, { [kind]: name })
  }

  function present({ event, owner }: OwnedEvent): z.output<typeof eventShape> {
    return {
      ...event,
      ...spanOf(event),
      owner: owner.kind === 'site' ? 'site' : `${owner.kind}:${owner.name}`,
      visibility: event.visibility as Visibility,
      url: url.absolute(eventPath(owner, event.id)),
      updatedAt: event.updatedAt.toISOString(),
    }
  }
}
