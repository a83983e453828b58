import { z } from 'zod'
import { notFound, Problem, parseInput } from '../problem.js'
import type { Reader, Store, Writer } from '../store/types.js'
import { isSelf, isSiteAdmin, mayManage, maySee, requireManager, requireUser } from './access.js'
import {
  dropMembership,
  findMembership,
  lockMemberships,
  type Membership,
  type Pair,
  putMembership,
  refuseIfLastAdmin,
} from './membership-rows.js'
import { findOwnerByName, type Owner } from './owners.js'
import { userNamed } from './users.js'
import { ROLES, type Role, type Viewer } from './viewer.js'

export const roleSchema = z.object({ role: z.enum(ROLES) })

/**
 * A group that the viewer may join or leave. Besides those that they see, that is a hidden one that invited them or
 * takes requests: of that, show them nothing but the title.
 */
export async function approachGroup(
  reader: Reader,
  viewer: Viewer,
  name: string,
): Promise<{ group: Owner; membership?: Membership }> {
  const user = requireUser(viewer)
  const group = await findOwnerByName(reader, 'group', name)
  const membership = group && (await findMembership(reader, { groupId: group.id, userId: user.id }))
  if (group && (membership || group.joining === 'request' || maySee(viewer, group))) return { group, membership }
  throw notFound()
}

/** Joins, asks to join, accepts an invitation or agrees to having been added: whichever applies. */
export async function joinGroup(store: Store, viewer: Viewer, group: Owner): Promise<Membership> {
  const user = requireUser(viewer)
  return changeMembership(store, group, user.username, (writer, pair, before, current) => {
    const welcome = before?.status === 'active' || before?.status === 'invited'
    if (welcome || user.admin || (current.joining === 'open' && maySee(viewer, current))) {
      return putMembership(writer, pair, { status: 'active', imposed: false }, user.id)
    }
    if (current.joining === 'request') return putMembership(writer, pair, { status: 'requested' }, user.id)
    throw new Problem('forbidden', 'group.problem.by_invitation')
  })
}

/** Approves someone's request, changes their role or, unless `adding` is false, adds them. */
export async function setMembership(
  store: Store,
  viewer: Viewer,
  group: Owner,
  username: string,
  role: unknown,
  { adding = true } = {},
): Promise<Membership> {
  requireManager(viewer, group)
  const wanted = parseInput(roleSchema, { role })
  return changeMembership(store, group, username, async (writer, pair, before) => {
    if (!before && !adding) throw new Problem('conflict', 'group.problem.gone')
    if (wanted.role !== 'admin') await refuseIfLastAdmin(writer.reader, pair)
    const unasked = !before || before.status === 'invited'
    const imposed = unasked ? !isSiteAdmin(viewer) : before.imposed
    return putMembership(writer, pair, { ...wanted, status: 'active', imposed }, viewer.user?.id ?? null)
  })
}

/** What a user asks for themselves, as a plain member of a group that they do not run, is to join. */
export async function requestMembership(
  store: Store,
  viewer: Viewer,
  { name, username, role }: { name: string; username: string; role: Role },
): Promise<Membership> {
  const { group } = await approachGroup(store, viewer, name)
  const joins = isSelf(viewer, username) && role === 'member' && !mayManage(viewer, group)
  return joins ? joinGroup(store, viewer, group) : setMembership(store, viewer, group, username, role)
}

/** Inviting someone who has asked to join lets them in. */
export async function inviteMember(store: Store, viewer: Viewer, group: Owner, username: string): Promise<Membership> {
  requireManager(viewer, group)
  return changeMembership(store, group, username, (writer, pair, before) => {
    if (before?.status === 'active') {
      throw new Problem('conflict', 'group.problem.already_member', undefined, { field: 'username' })
    }
    const status = before?.status === 'requested' ? 'active' : 'invited'
    return putMembership(writer, pair, { status }, viewer.user?.id ?? null)
  })
}

/** Ends a membership, a request or an invitation: one's own, or any in a group that one runs. */
export async function endMembership(store: Store, viewer: Viewer, group: Owner, username: string): Promise<void> {
  if (!isSelf(viewer, username)) requireManager(viewer, group)
  await changeMembership(store, group, username, async (writer, pair) => {
    await refuseIfLastAdmin(writer.reader, pair)
    await dropMembership(writer, pair, viewer.user?.id ?? null)
  })
}

/** Runs `change` under the lock, with the group and the membership as they are by then. */
function changeMembership<T>(
  store: Store,
  group: Owner,
  username: string,
  change: (writer: Writer, pair: Pair, before: Membership | undefined, group: Owner) => Promise<T>,
): Promise<T> {
  return store.write(async (writer) => {
    await lockMemberships(writer)
    const current = await findOwnerByName(writer.reader, 'group', group.name)
    if (current?.id !== group.id) throw notFound()
    const pair = { groupId: group.id, userId: (await userNamed(writer.reader, username)).id }
    return change(writer, pair, await findMembership(writer.reader, pair), current)
  })
}
