import { membersVisibleToAll, sharedVisibilities } from '../../accounts/access.js'
import { WITH_PROFILE } from '../../accounts/cards.js'
import type { Listing, ListQuery, Member, Tally } from '../../kit/community.js'
import { topic } from '../../store/topics.js'
import { Prisma, type Profile, type Reader, type User } from '../../store/types.js'
import type { Scope } from '../scope.js'
import { listing, ROWS_KEPT } from './listing.js'
import { type Face, partyOf } from './party.js'
import { faceOf, PERSON, type Person } from './people.js'
import type { Source } from './reach.js'
import { countMembers, countPeople } from './tally.js'

interface Roll {
  rows: { id: string; face: Face; summary: string; admin: boolean; joinedAt: Date }[]
  total: Tally
}

export async function listMembers(scope: Scope, query: ListQuery): Promise<Listing<Member> & { total: Tally }> {
  const { rows, total } = await rollOf(scope.reader, { owner: scope.owner, standing: scope.standing })
  const members = listing(rows, query, ({ face, summary, admin, joinedAt }) => {
    return { ...partyOf(scope.url, face), summary, admin, joinedAt }
  })
  return { ...members, total }
}

async function rollOf(reader: Reader, source: Source): Promise<Roll> {
  const { owner } = source
  if (owner.kind === 'user') {
    const alone = { id: owner.id, face: owner, summary: owner.summary, admin: false, joinedAt: owner.createdAt }
    return { rows: [alone], total: { count: 1, capped: false } }
  }
  return reader.cached(`member-roll:${owner.id}:${source.standing}`, async (reader) => {
    reader.on(topic.people, topic.members(owner.id))
    const roll = await (owner.kind === 'site' ? siteRoll : groupRoll)(reader, source)
    reader.on(...roll.rows.map(({ id }) => topic.owner(id)))
    return roll
  })
}

/** One statement. Prisma would make three, and take several times as long to join a hundred rows. */
async function siteRoll(reader: Reader, { standing }: Source): Promise<Roll> {
  const users = await reader.db.$queryRaw<(User & Profile)[]>`
    SELECT u."id", u."username", u."displayName", u."admin", u."createdAt", p."summary", p."pictureId"
    FROM "User" u JOIN "Profile" p ON p."ownerId" = u."id"
    WHERE u."suspendedAt" IS NULL AND p."visibility" IN (${Prisma.join([...sharedVisibilities(standing)])})
    ORDER BY u."createdAt" DESC LIMIT ${ROWS_KEPT}`
  const rows = users.map((user) => rowOf(user, user, Boolean(user.admin), user.createdAt))
  return { rows, total: await countPeople(reader) }
}

async function groupRoll(reader: Reader, source: Source): Promise<Roll> {
  const groupId = source.owner.id
  const memberships = await reader.db.membership.findMany({
    where: membersVisibleToAll(groupId, source.standing),
    orderBy: { createdAt: 'desc' },
    take: ROWS_KEPT,
    select: { role: true, createdAt: true, user: { select: { ...PERSON, ...WITH_PROFILE } } },
  })
  const membersOf = await countMembers(reader, [groupId])
  const rows = memberships.map(({ user, role, createdAt }) =>
    rowOf(user, user.owner?.profile, role === 'admin', createdAt),
  )
  return { rows, total: membersOf(groupId) }
}

function rowOf(
  person: Person,
  profile: Profile | null | undefined,
  admin: boolean,
  joinedAt: Date,
): Roll['rows'][number] {
  return { id: person.id, face: faceOf(person, profile?.pictureId), summary: profile?.summary ?? '', admin, joinedAt }
}
