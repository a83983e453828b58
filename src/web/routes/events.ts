import { calendarFeed } from '../../content/events/calendar-feed.js'
import { writeCalendar } from '../../content/events/icalendar.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { eventAt, ownerAt, PREFIXES } from '../events/address.js'
import { eventPage, listPage } from '../events/pages.js'
import { prepare, sendPrepared } from '../prepared.js'

const CALENDAR = 'text/calendar; charset=utf-8'

export default function (app: App, portal: Portal): void {
  const { store, url } = portal

  for (const events of PREFIXES) {
    app.get(events, async (request, reply) =>
      reply.page('events/list', await listPage(request, portal, await ownerAt(store, request))),
    )

    app.get(`${events}.ics`, async (request, reply) => {
      const feed = await calendarFeed(store, url, await ownerAt(store, request))
      return sendPrepared(reply, prepare(CALENDAR, Buffer.from(feed)))
    })

    app.get(`${events}/:id`, async (request, reply) =>
      reply.page('events/event', await eventPage(request, portal, await eventAt(store, request))),
    )

    app.get(`${events}/:id/event.ics`, async (request, reply) => {
      const { owner, event } = await eventAt(store, request)
      return reply.type(CALENDAR).send(writeCalendar(url, owner, [event], { named: false }))
    })
  }
}
