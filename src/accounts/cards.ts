import type { Prisma } from '../store/types.js'
import type { Visibility } from './access.js'
import { type Owner, ownerPath } from './owners.js'

/** What a list shows of a user or a group. */
export type Card = Pick<
  Owner,
  'id' | 'kind' | 'name' | 'title' | 'path' | 'summary' | 'location' | 'website' | 'visibility' | 'pictureId'
>

export const WITH_PROFILE = { owner: { select: { profile: true } } } as const

type WithProfile = Prisma.UserGetPayload<{ select: typeof WITH_PROFILE }>

export function userCard(user: WithProfile & { id: string; username: string; displayName: string }): Card {
  return card('user', { ...user, name: user.username, title: user.displayName })
}

export function card(kind: 'user' | 'group', row: WithProfile & { id: string; name: string; title: string }): Card {
  const { id, name, title, owner } = row
  const { summary = '', location = '', website = '', visibility = 'members', pictureId = null } = owner?.profile ?? {}
  const profile = { summary, location, website, visibility: visibility as Visibility, pictureId }
  return { id, kind, name, title, path: ownerPath(kind, name), ...profile }
}
