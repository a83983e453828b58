import { z } from 'zod'
import { Problem, parseInput } from '../problem.js'
import { topic } from '../store/topics.js'
import type { Reader, Store } from '../store/types.js'
import { requireSiteAdmin } from './access.js'
import { lockMemberships, putMembership } from './membership-rows.js'
import { userNamed } from './users.js'
import type { Viewer } from './viewer.js'

export const accountChangeSchema = z.object({ admin: z.boolean(), suspended: z.boolean() }).partial()

/** A suspended user keeps everything, but cannot sign in or use a token, and only site admins see them. */
export async function changeAccount(store: Store, viewer: Viewer, username: string, input: unknown): Promise<void> {
  requireSiteAdmin(viewer)
  const { admin, suspended } = parseInput(accountChangeSchema, input)

  await store.write(async (writer) => {
    await lockMemberships(writer)
    const { id: userId, suspendedAt: since } = await userNamed(writer.reader, username)
    if (admin === false || suspended) await refuseIfLastSiteAdmin(writer.reader, userId)
    const suspendedAt = (suspended ?? since) ? (since ?? writer.now()) : null
    await writer.db.user.update({ where: { id: userId }, data: { admin, suspendedAt } })
    if (suspended) {
      await writer.db.signIn.deleteMany({ where: { userId, kind: 'browser' } })
      await writer.db.oneTimeLink.deleteMany({ where: { userId } })
    }
    writer.touch(topic.user(userId), topic.owner(userId), topic.people)
  })
}

/** Deletes the user with all that they own. A group that they alone ran passes to the admin who does this. */
export async function deleteUser(store: Store, viewer: Viewer, username: string): Promise<void> {
  requireSiteAdmin(viewer)
  await store.write(async (writer) => {
    await lockMemberships(writer)
    const { id: userId } = await userNamed(writer.reader, username)
    await refuseIfLastSiteAdmin(writer.reader, userId)
    const heirId = viewer.user?.id
    for (const { id: groupId } of await groupsRunAloneBy(writer.reader, userId)) {
      if (!heirId || heirId === userId) throw new Problem('conflict', 'group.problem.last_admin')
      await putMembership(writer, { groupId, userId: heirId }, { role: 'admin', status: 'active' }, heirId)
    }
    await writer.db.activity.deleteMany({ where: { subject: 'member', subjectId: userId } })
    await writer.db.pageList.deleteMany({ where: { kind: 'author', key: { endsWith: userId } } })
    await writer.db.user.delete({ where: { id: userId } })
    writer.touchEverything()
  })
}

/** A suspended admin runs nothing. */
export function groupsRunAloneBy(reader: Reader, userId: string): Promise<{ id: string; title: string }[]> {
  const admin = { role: 'admin', status: 'active' }
  return reader.db.group.findMany({
    where: {
      memberships: {
        some: { ...admin, userId },
        none: { ...admin, userId: { not: userId }, user: { suspendedAt: null } },
      },
    },
    select: { id: true, title: true },
  })
}

async function refuseIfLastSiteAdmin(reader: Reader, userId: string): Promise<void> {
  const admins = await reader.db.user.findMany({
    where: { admin: true, suspendedAt: null },
    select: { id: true },
    take: 2,
  })
  if (admins.length === 1 && admins[0]?.id === userId) throw new Problem('conflict', 'admin.problem.last_admin')
}
