import { visibilitiesFor } from '../../accounts/access.js'
import { HOUR_MS } from '../../durations.js'
import type { ActivityEntry, Listing, ListQuery, Reach } from '../../kit/community.js'
import { topic } from '../../store/topics.js'
import type { Activity, Reader } from '../../store/types.js'
import { listing, ROWS_KEPT } from '../community/listing.js'
import { type Face, partyOf } from '../community/party.js'
import { faceOf, PERSON, visiblePeople } from '../community/people.js'
import { type Source, sourcesOf } from '../community/reach.js'
import type { Scope } from '../scope.js'

type Row = Omit<ActivityEntry, 'owner' | 'actor' | 'url'> & { actor: Face | null; path: string | null }

export async function recentActivity(scope: Scope, query: ListQuery & Reach): Promise<Listing<ActivityEntry>> {
  const { reader, url } = scope
  const sources = await sourcesOf(scope, query)
  const lists = await Promise.all(
    sources.map(async (source) => (await readActivity(reader, source)).map((row) => ({ row, owner: source.owner }))),
  )
  const latest = lists.flat().sort((a, b) => b.row.at.getTime() - a.row.at.getTime())
  return listing(latest, query, ({ row: { actor, path, ...entry }, owner }) => ({
    ...entry,
    owner: partyOf(url, owner),
    actor: actor && partyOf(url, actor),
    url: path === null ? null : url(path),
  }))
}

function readActivity(reader: Reader, source: Source): Promise<Row[]> {
  const ownerId = source.owner.id
  return reader.cached(`recent-activity:${ownerId}:${source.standing}`, async (reader) => {
    reader.on(topic.activity(ownerId), topic.people, topic.members(ownerId))
    const entries = await reader.db.activity.findMany({
      where: { ownerId, visibility: { in: visibilitiesFor(source.standing) } },
      orderBy: { createdAt: 'desc' },
      // Repeats and hidden members are dropped below, so read more than is kept.
      take: 2 * ROWS_KEPT,
    })
    const faces = await facesIn(reader, source, entries)
    return withoutRepeats(withoutSettingUp(entries))
      .flatMap((entry) => rowOf(entry, faces) ?? [])
      .slice(0, ROWS_KEPT)
  })
}

/** People are looked up now, not stored with the entry, so a new name or a closed profile holds for the past too. */
async function facesIn(reader: Reader, source: Source, entries: Activity[]): Promise<Map<string, Face>> {
  const members = entries.filter(({ subject }) => subject === 'member').map(({ subjectId }) => subjectId)
  const ids = [...new Set([...members, ...entries.flatMap(({ actorId }) => actorId ?? [])])]
  if (ids.length === 0) return new Map()
  const people = await reader.db.user.findMany({ where: { id: { in: ids }, ...visiblePeople(source) }, select: PERSON })
  const profiles = await reader.db.profile.findMany({
    where: { ownerId: { in: ids } },
    select: { ownerId: true, pictureId: true },
  })
  const pictures = new Map(profiles.map(({ ownerId, pictureId }) => [ownerId, pictureId]))
  return new Map(people.map((person) => [person.id, faceOf(person, pictures.get(person.id))]))
}

/** Filling in the settings of a widget that one has just added is a part of adding it. */
function withoutSettingUp(entries: Activity[]): Activity[] {
  const added = entries.filter(({ verb, subject }) => verb === 'added' && subject === 'widget')
  const additions = new Map(added.map((entry) => [entry.subjectId, entry]))
  return entries.filter(({ verb, subjectId, actorId, createdAt }) => {
    const addition = verb === 'changed' ? additions.get(subjectId) : undefined
    return addition?.actorId !== actorId || createdAt.getTime() - addition.createdAt.getTime() > HOUR_MS
  })
}

/** One person's several changes to one thing, or to widgets of one title, read as the latest of them. */
function withoutRepeats(entries: Activity[]): Activity[] {
  const seen = new Set<string>()
  return entries.filter(({ actorId, verb, subject, subjectId, title }) => {
    const key = `${actorId} ${verb} ${subject === 'widget' ? title : subjectId}`
    return !seen.has(key) && seen.add(key)
  })
}

function rowOf(entry: Activity, faces: Map<string, Face>): Row | undefined {
  const about = entry.subject === 'member' ? faces.get(entry.subjectId) : entry
  if (!about) return undefined
  return {
    id: entry.id,
    actor: faces.get(entry.actorId ?? '') ?? null,
    verb: entry.verb as Row['verb'],
    subject: entry.subject as Row['subject'],
    title: about.title,
    path: about.path,
    bySelf: entry.subjectId === entry.actorId,
    at: entry.createdAt,
  }
}
