import { notFound } from '../problem.js'
import { topic } from '../store/topics.js'
import type { Reader, Writer } from '../store/types.js'
import { AGREED, type Guarded, maySee, type Visibility } from './access.js'
import { nameSchema } from './names.js'
import { readSite, SITE_ID } from './site.js'
import type { Viewer } from './viewer.js'

export const JOINING = ['open', 'request', 'invitation'] as const
export type Joining = (typeof JOINING)[number]

/** The site, a group or a user, with its profile. */
export interface Owner extends Guarded {
  name: string
  title: string
  /** Empty for the site. */
  path: string
  summary: string
  location: string
  website: string
  pictureId: string | null
  joining?: Joining
  createdAt: Date
}

type NamedKind = 'group' | 'user'
export type OwnerNames = Partial<Record<NamedKind, string>>

export function ownerPath(kind: NamedKind, name: string): string {
  return `${kind === 'group' ? '/groups' : '/people'}/${name}`
}

/** What the viewer may not see is not found, exactly like what is not there. */
export async function visibleOwner(reader: Reader, viewer: Viewer, kind: NamedKind, name: string): Promise<Owner> {
  const owner = await findOwnerByName(reader, kind, name)
  if (!owner || !maySee(viewer, owner)) throw notFound()
  return owner
}

/** The group or the user that an address names, else the site. */
export function ownerNamed(reader: Reader, viewer: Viewer, { group, user }: OwnerNames): Promise<Owner> {
  if (group !== undefined) return visibleOwner(reader, viewer, 'group', group)
  return user === undefined ? siteOwner(reader) : visibleOwner(reader, viewer, 'user', user)
}

export function siteOwner(reader: Reader): Promise<Owner> {
  return reader.cached('owner:site', async (inner) => {
    const site = await readSite(inner)
    return {
      id: SITE_ID,
      kind: 'site',
      name: SITE_ID,
      title: site.name,
      path: '',
      summary: '',
      location: '',
      website: '',
      visibility: site.access,
      pictureId: site.logoId,
      createdAt: new Date(0),
    }
  })
}

/** Whoever has this id, whether or not the viewer may see them. */
export function findOwner(reader: Reader, id: string): Promise<Owner | undefined> {
  if (id === SITE_ID) return siteOwner(reader)
  return reader.cached(`owner:${id}`, async (inner) => {
    inner.on(topic.owner(id))
    const owner = (await loadOwner(inner, 'user', { id })) ?? (await loadOwner(inner, 'group', { id }))
    if (!owner) inner.until(0)
    return owner
  })
}

/** Whoever has this name, in any letter case, whether or not the viewer may see them. */
export function findOwnerByName(reader: Reader, kind: NamedKind, typed: string): Promise<Owner | undefined> {
  const name = nameSchema.safeParse(typed).data
  if (!name) return Promise.resolve(undefined)
  return reader.cached(`owner:${kind}:${name}`, async (inner) => {
    const owner = await loadOwner(inner, kind, { name })
    // Keeping misses would let made-up names push everything else out of the cache.
    if (!owner) inner.until(0)
    return owner
  })
}

async function loadOwner(
  reader: Reader,
  kind: NamedKind,
  key: { id: string } | { name: string },
): Promise<Owner | undefined> {
  const account = await (kind === 'user' ? loadUser(reader, key) : loadGroup(reader, key))
  if (!account) return undefined
  reader.on(topic.owner(account.id))
  const profile = await reader.db.profile.findUnique({ where: { ownerId: account.id } })
  if (!profile) return undefined
  const { summary, location, website, pictureId } = profile
  const visibility = profile.visibility as Visibility
  return { ...account, kind, path: ownerPath(kind, account.name), summary, location, website, visibility, pictureId }
}

type Account = Pick<Owner, 'id' | 'name' | 'title' | 'createdAt' | 'joining' | 'groupIds' | 'suspended'>

async function loadUser(reader: Reader, key: { id: string } | { name: string }): Promise<Account | undefined> {
  const user = await reader.db.user.findUnique({
    where: 'id' in key ? key : { username: key.name },
    include: { memberships: { where: AGREED, select: { groupId: true } } },
  })
  if (!user) return undefined
  reader.on(topic.user(user.id))
  return {
    id: user.id,
    name: user.username,
    title: user.displayName,
    createdAt: user.createdAt,
    groupIds: user.memberships.map((membership) => membership.groupId),
    suspended: user.suspendedAt !== null,
  }
}

async function loadGroup(reader: Reader, key: { id: string } | { name: string }): Promise<Account | undefined> {
  const group = await reader.db.group.findUnique({ where: key })
  if (!group) return undefined
  const { id, name, title, createdAt } = group
  return { id, name, title, createdAt, joining: group.joining as Joining }
}

/** Gives a new user or group its owner, profile and widgetable, which all share its id. */
export async function insertOwner(
  writer: Writer,
  kind: NamedKind,
  id: string,
  profile: Partial<Pick<Owner, 'summary' | 'location' | 'website' | 'visibility'>> = {},
): Promise<void> {
  await writer.db.owner.createMany({ data: { id, kind, ...(kind === 'user' ? { userId: id } : { groupId: id }) } })
  await writer.db.profile.createMany({ data: { ownerId: id, ...profile } })
  await writer.db.widgetable.createMany({ data: { id, profileId: id } })
  writer.touch(topic.owner(id), kind === 'user' ? topic.people : topic.groups)
}
