import type { Prisma, Reader } from '../store/types.js'
import { isSiteAdmin, mayManage, membersVisibleToAll, requireManager, standing, visibleGroups } from './access.js'
import { type Card, card, userCard, WITH_PROFILE } from './cards.js'
import type { Membership } from './membership-rows.js'
import type { Joining, Owner } from './owners.js'
import { matching, type Paged, pageOf, type Search, TAKE } from './paging.js'
import type { Role, Viewer } from './viewer.js'

export interface GroupCard extends Card {
  joining: Joining
  members: number
}

export interface Member extends Card {
  role: Role
  /** False for someone whom the viewer must manage but may not see: only their user name is filled in. */
  visible: boolean
}

/** An invitation, a request or a membership that the user has not agreed to. */
interface Pending extends Pick<Membership, 'status' | 'imposed'> {
  name: string
  title: string
}

export async function listGroups(
  reader: Reader,
  viewer: Viewer,
  search: Search & { mine?: boolean },
): Promise<Paged<GroupCard>> {
  const which = search.mine ? { id: { in: viewer.groups.map(({ id }) => id) } } : visibleGroups(viewer)
  const groups = await reader.db.group.findMany({
    where: { AND: [matching(search), which] },
    include: WITH_PROFILE,
    orderBy: { searchName: 'asc' },
    take: TAKE,
  })
  const counts = await reader.db.membership.groupBy({
    by: 'groupId',
    where: { groupId: { in: groups.map(({ id }) => id) }, status: 'active', user: { suspendedAt: null } },
    _count: true,
  })
  const members = new Map(counts.map(({ groupId, _count }) => [groupId, _count]))
  return pageOf(
    groups,
    (group) => group.searchName,
    (group) => ({ ...card('group', group), joining: group.joining as Joining, members: members.get(group.id) ?? 0 }),
  )
}

/** What waits on the viewer or on a group's admins. It names hidden groups too, by their title only. */
export async function listPending(reader: Reader, viewer: Viewer): Promise<Pending[]> {
  if (!viewer.user) return []
  const rows = await reader.db.membership.findMany({
    where: { userId: viewer.user.id, OR: [{ status: { not: 'active' } }, { imposed: true }] },
    select: { status: true, imposed: true, group: { select: { name: true, title: true } } },
    orderBy: { createdAt: 'desc' },
    take: 200,
  })
  return rows.map(({ status, imposed, group }) => ({ ...group, status: status as Pending['status'], imposed }))
}

/** Only the group's admins list its requests and invitations. */
export async function listMembers(
  reader: Reader,
  viewer: Viewer,
  group: Owner,
  search: Search,
  status: Membership['status'] = 'active',
): Promise<Paged<Member>> {
  if (status !== 'active') requireManager(viewer, group)
  // Neither a search nor the place of the next page may give away the name of someone whom the viewer cannot see.
  const everyone = isSiteAdmin(viewer) || (mayManage(viewer, group) && !search.q)
  const which = everyone ? { groupId: group.id } : membersVisibleToAll(group.id, standing(viewer, group))
  const last = search.after
    ? await reader.db.user.findFirst({ where: { id: search.after, memberships: { some: which } } })
    : null
  const rows = await reader.db.membership.findMany({
    where: { AND: [which, { status, user: matching({ q: search.q, after: last?.searchName }) }] },
    include: { user: { include: WITH_PROFILE } },
    orderBy: { user: { searchName: 'asc' } },
    take: TAKE,
  })
  return pageOf(
    rows,
    (row) => row.userId,
    (row) => memberOf(viewer, row),
  )
}

type Row = Prisma.MembershipGetPayload<{ include: { user: { include: typeof WITH_PROFILE } } }>

function memberOf(viewer: Viewer, { user, role, status, imposed }: Row): Member {
  const full = userCard(user)
  const hidden = user.suspendedAt !== null || (full.visibility === 'members' && (imposed || status !== 'active'))
  const visible = !hidden || isSiteAdmin(viewer) || user.id === viewer.user?.id
  // Whoever asks to join tells the admins their name.
  const displayName = status === 'requested' ? user.displayName : user.username
  return { ...(visible ? full : userCard({ ...user, displayName, owner: null })), role: role as Role, visible }
}
