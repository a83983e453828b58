import type { FastifyReply, FastifyRequest } from 'fastify'
import { requireManager } from '../../accounts/access.js'
import type { Owner } from '../../accounts/owners.js'
import { eventPath } from '../../content/events/describe.js'
import type { OwnedEvent } from '../../content/events/find.js'
import { changeEvent, createEvent, deleteEvent } from '../../content/events/save.js'
import type { Portal } from '../../render/portal.js'
import type { Event } from '../../store/types.js'
import type { App } from '../app.js'
import { eventAt, ownerAt, PREFIXES } from '../events/address.js'
import { describeEventForm, eventFromForm } from '../events/form.js'
import { attemptForm, type FormState, formOf } from '../forms.js'
import { describePlace } from '../place.js'
import { visitOf } from '../scene.js'

type Subject = { owner: Owner; event?: Event }

export default function (app: App, portal: Portal): void {
  const { store, url } = portal

  for (const events of PREFIXES) {
    app.get(`${events}/new`, async (request, reply) => show(request, reply, { owner: await ownerAt(store, request) }))

    app.post(`${events}/new`, async (request, reply) => {
      const owner = await ownerAt(store, request)
      return save(request, reply, { owner }, () => createEvent(store, request.viewer, owner, eventFromForm(request)))
    })

    app.get(`${events}/:id/edit`, async (request, reply) => show(request, reply, await eventAt(store, request)))

    app.post(`${events}/:id/edit`, async (request, reply) => {
      const found = await eventAt(store, request)
      return save(request, reply, found, () =>
        changeEvent(store, request.viewer, found.event.id, eventFromForm(request)),
      )
    })

    app.post(`${events}/:id/star`, async (request, reply) => {
      const { owner, event } = await eventAt(store, request)
      const { starred, back } = formOf(request)
      await changeEvent(store, request.viewer, event.id, { starred: starred === 'true' })
      return reply.goTo(url.local(back) ?? eventPath(owner, event.id))
    })

    app.get(`${events}/:id/delete`, async (request, reply) => {
      const { t, viewer } = request
      const { owner, event } = await eventAt(store, request)
      requireManager(viewer, owner)
      const page = url(eventPath(owner, event.id))
      return reply.page('account/confirm', {
        title: t('events.delete_title', { title: event.title }),
        warnings: [t('events.delete_warning')],
        action: `${page}/delete`,
        submit: t('events.delete'),
        cancelUrl: page,
      })
    })

    app.post(`${events}/:id/delete`, async (request, reply) => {
      const { owner, event } = await eventAt(store, request)
      await deleteEvent(store, request.viewer, event.id)
      return reply.goTo(`${owner.path}/events`, 'events.deleted')
    })
  }

  function save(
    request: FastifyRequest,
    reply: FastifyReply,
    subject: Subject,
    write: () => Promise<OwnedEvent>,
  ): Promise<unknown> {
    const work = async (): Promise<unknown> =>
      reply.goTo(eventPath(subject.owner, (await write()).event.id), 'events.saved')
    // After a conflict the form carries the newer version's time, so that saving again goes through.
    return attemptForm(request, reply, work, (state, { details }) =>
      show(request, reply, subject, { ...state, values: { ...state.values, ...details } }),
    )
  }

  async function show(
    request: FastifyRequest,
    reply: FastifyReply,
    { owner, event }: Subject,
    state: FormState = {},
  ): Promise<unknown> {
    requireManager(request.viewer, owner)
    const page = url(event ? eventPath(owner, event.id) : `${owner.path}/events`)
    return reply.page('events/form', {
      title: request.t(event ? 'events.edit_title' : 'events.add'),
      place: await describePlace(visitOf(request, portal), owner, 'events'),
      ...describeEventForm(request, owner, event, state),
      action: `${page}/${event ? 'edit' : 'new'}`,
      cancelUrl: page,
    })
  }
}
