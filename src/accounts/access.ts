import { Problem } from '../problem.js'
import type { Prisma } from '../store/types.js'
import { normalizeName } from './names.js'
import type { User, Viewer } from './viewer.js'

export const VISIBILITIES = ['public', 'signed_in', 'members'] as const
export type Visibility = (typeof VISIBILITIES)[number]

/** How close a viewer is to an owner. */
export type Standing = 'visitor' | 'user' | 'member' | 'admin'

/** What the rules need to know of an owner. */
export interface Guarded {
  id: string
  kind: 'site' | 'group' | 'user'
  visibility: Visibility
  /** Of a user: the groups whose members count as this user's members. Private: never show it. */
  groupIds?: readonly string[]
  suspended?: boolean
}

const VISIBLE_TO: Record<Standing, (Visibility | 'admins')[]> = {
  visitor: ['public'],
  user: ['public', 'signed_in'],
  member: ['public', 'signed_in', 'members'],
  admin: ['public', 'signed_in', 'members', 'admins'],
}

/** Site admins run the site and every group. A user's own place is theirs alone to change. */
export function standing(viewer: Viewer, owner: Guarded): Standing {
  const { user, groups } = viewer
  if (!user) return viewer.operator ? 'admin' : 'visitor'
  switch (owner.kind) {
    case 'site':
      return user.admin ? 'admin' : 'member'
    case 'group':
      return user.admin ? 'admin' : (groups.find((group) => group.id === owner.id)?.role ?? 'user')
    case 'user':
      if (user.id === owner.id) return 'admin'
      return user.admin || groups.some((group) => owner.groupIds?.includes(group.id)) ? 'member' : 'user'
  }
}

export function visibilitiesFor(viewerStanding: Standing): (Visibility | 'admins')[] {
  return VISIBLE_TO[viewerStanding]
}

/** Whether the viewer may see the owner and, given its visibility, a thing of the owner's. */
export function maySee(viewer: Viewer, owner: Guarded, visibility: Visibility | 'admins' = 'public'): boolean {
  if (owner.suspended && !isSiteAdmin(viewer)) return false
  const visible = VISIBLE_TO[standing(viewer, owner)]
  return visible.includes(owner.visibility) && visible.includes(visibility)
}

export function mayManage(viewer: Viewer, owner: Guarded): boolean {
  return standing(viewer, owner) === 'admin'
}

export function isSiteAdmin(viewer: Viewer): boolean {
  return Boolean(viewer.operator ?? viewer.user?.admin)
}

export function isSelf(viewer: Viewer, username: string): boolean {
  return viewer.user?.username === normalizeName(username)
}

export function requireUser(viewer: Viewer): User {
  if (!viewer.user) throw refusal(viewer)
  return viewer.user
}

export function requireManager(viewer: Viewer, owner: Guarded): void {
  if (!mayManage(viewer, owner)) throw refusal(viewer)
}

export function requireSiteAdmin(viewer: Viewer): void {
  if (!isSiteAdmin(viewer)) throw refusal(viewer)
}

function refusal(viewer: Viewer): Problem {
  return viewer.user
    ? new Problem('forbidden', 'problem.forbidden')
    : new Problem('unauthenticated', 'problem.unauthenticated')
}

/** `maySee` as a filter on users. Suspended users are in no list. */
export function visibleUsers(viewer: Viewer): Prisma.UserWhereInput {
  if (isSiteAdmin(viewer)) return usersWithVisibility(VISIBILITIES)
  if (!viewer.user) return usersWithVisibility(VISIBLE_TO.visitor)
  const sharesGroup = { memberships: { some: { ...AGREED, groupId: { in: groupIdsOf(viewer) } } } }
  return { suspendedAt: null, OR: [hasVisibility(VISIBLE_TO.user), { id: viewer.user.id }, sharesGroup] }
}

/** `maySee` as a filter on groups. */
export function visibleGroups(viewer: Viewer): Prisma.GroupWhereInput {
  if (isSiteAdmin(viewer)) return {}
  if (!viewer.user) return hasVisibility(VISIBLE_TO.visitor)
  return { OR: [hasVisibility(VISIBLE_TO.user), { id: { in: groupIdsOf(viewer) } }] }
}

/** The users whom everyone with this standing towards the site may see, for a list that such viewers share. */
export function usersVisibleToAll(siteStanding: Standing): Prisma.UserWhereInput {
  return usersWithVisibility(sharedVisibilities(siteStanding))
}

/** A group's members whom everyone with this standing towards the group may see. */
export function membersVisibleToAll(groupId: string, groupStanding: Standing): Prisma.MembershipWhereInput {
  const active = { groupId, status: 'active' }
  if (!VISIBLE_TO[groupStanding].includes('members')) {
    return { ...active, user: usersWithVisibility(VISIBLE_TO[groupStanding]) }
  }
  return { ...active, user: { suspendedAt: null }, OR: [AGREED, { user: hasVisibility(VISIBLE_TO.user) }] }
}

/** The memberships that open a user's members-only things to a group. Anyone can make a group and add people. */
export const AGREED = { status: 'active', imposed: false } as const

/** The visibilities of the users and groups that everyone with this standing towards the site may see. */
export function sharedVisibilities(siteStanding: Standing): readonly string[] {
  return VISIBLE_TO[siteStanding === 'member' ? 'user' : siteStanding]
}

function usersWithVisibility(visibilities: readonly string[]): Prisma.UserWhereInput {
  return { suspendedAt: null, ...hasVisibility(visibilities) }
}

function hasVisibility(visibilities: readonly string[]): { owner: Prisma.OwnerWhereInput } {
  return { owner: { profile: { visibility: { in: [...visibilities] } } } }
}

function groupIdsOf(viewer: Viewer): string[] {
  return viewer.groups.map((group) => group.id)
}
