import { requireManager, type Visibility } from '../../accounts/access.js'
import { findOwner, type Owner } from '../../accounts/owners.js'
import { readSite } from '../../accounts/site.js'
import type { Viewer } from '../../accounts/viewer.js'
import { newId } from '../../ids.js'
import { notFound, Problem, parseInput } from '../../problem.js'
import { topic } from '../../store/topics.js'
import type { ActivityEntry, Event, Store, Writer } from '../../store/types.js'
import { eventPath } from './describe.js'
import { type OwnedEvent, visibleEvent } from './find.js'
import { eventChangeSchema, newEventSchema } from './input.js'
import { scheduleOf } from './schedule.js'

const MOST_EVENTS = 20_000
const NEWSWORTHY = ['title', 'description', 'location', 'startsAt', 'endsAt', 'wholeDay', 'visibility'] as const

export async function createEvent(store: Store, viewer: Viewer, owner: Owner, input: unknown): Promise<OwnedEvent> {
  requireManager(viewer, owner)
  const { start, end, timeZone, ...fields } = parseInput(newEventSchema, input)
  const times = scheduleOf({ start, end }, timeZone ?? (await timeZoneOf(store, viewer)))

  return store.write(async (writer) => {
    await writer.lock(`events ${owner.id}`)
    if (!(await findOwner(writer.reader, owner.id))) throw notFound()
    if ((await writer.db.event.count({ where: { ownerId: owner.id } })) >= MOST_EVENTS) {
      throw new Problem('invalid', 'events.problem.too_many', { limit: MOST_EVENTS })
    }
    const now = writer.now()
    const data = { id: newId(), ownerId: owner.id, ...fields, ...times, createdAt: now, updatedAt: now }
    return announce(writer, viewer, 'added', { event: await writer.db.event.create({ data }), owner })
  })
}

/** Changes only what is given. A star is no news, so it neither shows in the activity nor makes others' forms stale. */
export async function changeEvent(store: Store, viewer: Viewer, id: string, input: unknown): Promise<OwnedEvent> {
  const usualZone = await timeZoneOf(store, viewer)
  return store.write(async (writer) => {
    const { event, owner } = await lockEvent(writer, viewer, id)
    const { start, end, timeZone = usualZone, updatedAt, ...fields } = parseInput(eventChangeSchema, input)
    if (updatedAt && Date.parse(updatedAt) !== event.updatedAt.getTime()) {
      throw new Problem('conflict', 'events.problem.changed', undefined, {
        details: { updatedAt: event.updatedAt.toISOString() },
      })
    }

    const change = { ...fields, ...scheduleOf({ start, end }, timeZone, event) }
    const quiet = !isNews(event, change)
    const data = { ...change, updatedAt: quiet ? event.updatedAt : later(writer.now(), event.updatedAt) }
    const changed = await writer.db.event.update({ where: { id }, data })
    return announce(writer, viewer, 'changed', { event: changed, owner }, quiet)
  })
}

export function deleteEvent(store: Store, viewer: Viewer, id: string): Promise<OwnedEvent> {
  return store.write(async (writer) => {
    const found = await lockEvent(writer, viewer, id)
    await writer.db.event.delete({ where: { id } })
    return announce(writer, viewer, 'removed', found)
  })
}

async function timeZoneOf(store: Store, viewer: Viewer): Promise<string> {
  return viewer.user?.timeZone ?? (await readSite(store)).timeZone
}

async function lockEvent(writer: Writer, viewer: Viewer, id: string): Promise<OwnedEvent> {
  await writer.lock(`event ${id}`)
  const found = await visibleEvent(writer.reader, viewer, id)
  requireManager(viewer, found.owner)
  return found
}

function isNews(event: Event, change: Partial<Event>): boolean {
  return NEWSWORTHY.some((key) => change[key] !== undefined && change[key].valueOf() !== event[key].valueOf())
}

/** Two changes within one millisecond must still differ. */
function later(now: Date, before: Date): Date {
  return new Date(Math.max(now.getTime(), before.getTime() + 1))
}

async function announce(
  writer: Writer,
  viewer: Viewer,
  verb: ActivityEntry['verb'],
  { event, owner }: OwnedEvent,
  quiet = false,
): Promise<OwnedEvent> {
  writer.touch(topic.events(owner.id))
  await writer.record({
    ownerId: owner.id,
    actorId: viewer.user?.id ?? null,
    verb,
    subject: 'event',
    subjectId: event.id,
    title: event.title,
    path: verb === 'removed' ? undefined : eventPath(owner, event.id),
    visibility: event.visibility as Visibility,
    quiet,
  })
  return { event, owner }
}
