import { membersVisibleToAll, usersVisibleToAll } from '../../accounts/access.js'
import { ownerPath } from '../../accounts/owners.js'
import type { Prisma } from '../../store/types.js'
import type { Face } from './party.js'
import type { Source } from './reach.js'

export const PERSON = { id: true, username: true, displayName: true } satisfies Prisma.UserSelect

export type Person = Prisma.UserGetPayload<{ select: typeof PERSON }>

export function faceOf({ username, displayName }: Person, pictureId: string | null = null): Face {
  return { kind: 'user', name: username, title: displayName, path: ownerPath('user', username), pictureId }
}

/** The people whom everyone with this standing towards the owner may see. */
export function visiblePeople({ owner, standing }: Source): Prisma.UserWhereInput {
  if (owner.kind === 'site') return usersVisibleToAll(standing)
  const open = usersVisibleToAll(standing === 'visitor' ? 'visitor' : 'member')
  const here =
    owner.kind === 'user' ? { id: owner.id } : { memberships: { some: membersVisibleToAll(owner.id, standing) } }
  return { OR: [open, here] }
}
