import type { FastifyRequest } from 'fastify'
import { mayManage, maySee } from '../../accounts/access.js'
import type { Owner } from '../../accounts/owners.js'
import { VISITOR } from '../../accounts/viewer.js'
import { describeEvent } from '../../content/events/describe.js'
import type { OwnedEvent } from '../../content/events/find.js'
import { eventQuerySchema, listEvents } from '../../content/events/list.js'
import { parseInput } from '../../problem.js'
import type { Portal } from '../../render/portal.js'
import { renderMarkdown } from '../../text/markdown.js'
import { describePlace } from '../place.js'
import { visitOf } from '../scene.js'
import type { PageData } from '../shell.js'

/** What views/events/list.mustache draws. */
export async function listPage(request: FastifyRequest, portal: Portal, owner: Owner): Promise<PageData> {
  const { store, url } = portal
  const { viewer, locale, site, t } = request
  const query = parseInput(eventQuerySchema, request.query)
  const { past, everywhere, page } = query
  const { items, more } = await listEvents(store, request, owner, query)
  const path = `${owner.path}/events`
  const href = (changes: object): string => url(path, { past, everywhere, ...changes })

  const months = new Map<string, object[]>()
  for (const item of items) {
    const event = presentEvent(request, portal, item)
    const month = event.ongoing
      ? t('events.ongoing')
      : locale.format.date(event.start, { month: 'long', year: 'numeric' })
    months.set(month, [...(months.get(month) ?? []), { ...event, elsewhere: item.owner.id !== owner.id }])
  }

  return {
    title: owner.kind === 'site' ? t('events.title') : t('events.title_of', { owner: owner.title }),
    place: await describePlace(visitOf(request, portal), owner, 'events'),
    months: [...months].map(([month, events]) => ({ month, events })),
    views: [
      { label: t('events.upcoming'), href: href({ past: false }), current: !past },
      { label: t('events.past'), href: href({ past: true }), current: past },
    ],
    reach: viewer.groups.length > 0 &&
      (owner.kind === 'site' || everywhere) && {
        label: t(everywhere ? 'events.only_here' : 'events.with_groups'),
        href: href({ everywhere: !everywhere }),
      },
    nothing: t(past ? 'events.none_past' : 'events.none'),
    back: href({ page: page > 1 && page }),
    previousUrl: page > 1 && href({ page: page > 2 && page - 1 }),
    nextUrl: more && href({ page: page + 1 }),
    paged: page > 1 || more,
    newUrl: mayManage(viewer, owner) && url(`${path}/new`),
    // A calendar app comes as a visitor.
    feedUrl: site.access === 'public' && maySee(VISITOR, owner) && url.absolute(`${path}.ics`),
  }
}

/** What views/events/event.mustache draws. */
export async function eventPage(request: FastifyRequest, portal: Portal, found: OwnedEvent): Promise<PageData> {
  const { event, owner } = found
  const { timeZone, format } = request.locale
  const shown = presentEvent(request, portal, found)
  return {
    ...shown,
    place: await describePlace(visitOf(request, portal), owner, 'events'),
    html: renderMarkdown(event.description, { base: portal.url.base }),
    zone: !event.wholeDay && request.t('events.in_zone', { zone: timeZone.replaceAll('_', ' ') }),
    ended: event.wholeDay ? shown.end < format.day(portal.store.now()) : event.endsAt <= portal.store.now(),
    back: shown.url,
    allUrl: portal.url(`${owner.path}/events`),
  }
}

function presentEvent(
  { viewer, locale, t }: FastifyRequest,
  { store, url }: Portal,
  { event, owner }: OwnedEvent,
): ReturnType<typeof describeEvent> & Record<string, unknown> {
  const words = owner.kind === 'user' ? 'events.audience.groups' : 'events.audience.members'
  return {
    ...describeEvent({ url, locale, now: store.now() }, owner, event),
    audience: event.visibility !== 'public' && t(event.visibility === 'members' ? words : 'events.audience.signed_in'),
    manages: mayManage(viewer, owner),
    starLabel: t('events.star_named', { title: event.title }),
  }
}
