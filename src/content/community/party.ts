import type { Owner } from '../../accounts/owners.js'
import type { Party, Profile } from '../../kit/community.js'
import type { Urls } from '../../urls.js'
import { avatarOf } from '../avatar.js'
import type { Scope } from '../scope.js'

export type Face = Pick<Owner, 'kind' | 'name' | 'title' | 'path' | 'pictureId'>

export async function profileOf({ owner, url }: Scope): Promise<Profile> {
  const { summary, location, website, visibility } = owner
  const createdAt = owner.kind === 'site' ? null : owner.createdAt
  return { ...partyOf(url, owner), summary, location, website, visibility, createdAt }
}

export function partyOf(url: Urls, face: Face): Party {
  return { kind: face.kind, name: face.name, title: face.title, url: url(face.path), avatar: avatarOf(url, face) }
}
