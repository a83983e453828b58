import { Problem } from '../problem.js'
import { topic } from '../store/topics.js'
import type { ActivityEntry, Reader, Writer } from '../store/types.js'
import type { Role } from './viewer.js'

export const MEMBERSHIP_STATUSES = ['active', 'requested', 'invited'] as const

export interface Membership {
  role: Role
  status: (typeof MEMBERSHIP_STATUSES)[number]
  imposed: boolean
  fromDirectory: boolean
}

export interface Pair {
  groupId: string
  userId: string
}

const PLAIN: Membership = { role: 'member', status: 'active', imposed: false, fromDirectory: false }

/** Whatever changes who belongs to or runs anything takes this first, so that counting the admins left is sound. */
export function lockMemberships(writer: Writer): Promise<void> {
  return writer.lock('memberships')
}

export async function findMembership(reader: Reader, pair: Pair): Promise<Membership | undefined> {
  const row = await reader.db.membership.findUnique({
    where: { groupId_userId: pair },
    select: { role: true, status: true, imposed: true, fromDirectory: true },
  })
  return (row ?? undefined) as Membership | undefined
}

/** Makes or changes a membership. A new one is active and plain, but for `changes`. */
export async function putMembership(
  writer: Writer,
  pair: Pair,
  changes: Partial<Membership>,
  actorId: string | null,
): Promise<Membership> {
  const before = await findMembership(writer.reader, pair)
  const after = { ...PLAIN, ...before, ...changes }
  const joins = after.status === 'active' && before?.status !== 'active'
  const createdAt = writer.now()
  await writer.db.membership.upsert({
    where: { groupId_userId: pair },
    create: { ...pair, ...after, createdAt },
    update: joins ? { ...after, createdAt } : after,
  })
  touch(writer, pair)
  if (joins) await record(writer, pair, 'added', actorId)
  else if (before?.status === 'active' && before.role !== after.role) await record(writer, pair, 'changed', actorId)
  return after
}

export async function dropMembership(writer: Writer, pair: Pair, actorId: string | null): Promise<void> {
  const before = await findMembership(writer.reader, pair)
  if (!before) return
  await writer.db.membership.delete({ where: { groupId_userId: pair } })
  touch(writer, pair)
  if (before.status === 'active') await record(writer, pair, 'removed', actorId)
}

export async function refuseIfLastAdmin(reader: Reader, pair: Pair): Promise<void> {
  if (await isLastAdmin(reader, pair)) throw new Problem('conflict', 'group.problem.last_admin')
}

/** A suspended admin does not count as another. */
export async function isLastAdmin(reader: Reader, { groupId, userId }: Pair): Promise<boolean> {
  const admins = await reader.db.membership.findMany({
    where: { groupId, role: 'admin', status: 'active', OR: [{ userId }, { user: { suspendedAt: null } }] },
    select: { userId: true },
    take: 2,
  })
  return admins.length === 1 && admins[0]?.userId === userId
}

function touch(writer: Writer, { groupId, userId }: Pair): void {
  writer.touch(topic.user(userId), topic.members(groupId))
}

/** The entry names nobody: whoever reads the activity looks the member up, and sees them only if they may. */
function record(writer: Writer, pair: Pair, verb: ActivityEntry['verb'], actorId: string | null): Promise<void> {
  const about = { ownerId: pair.groupId, subject: 'member', subjectId: pair.userId } as const
  return writer.record({ ...about, actorId, verb, title: '', visibility: 'public' })
}
