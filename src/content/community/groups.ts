import { type Guarded, maySee, sharedVisibilities, standing } from '../../accounts/access.js'
import { ownerPath, siteOwner } from '../../accounts/owners.js'
import { findViewer, VISITOR, type Viewer } from '../../accounts/viewer.js'
import type { GroupCard, Listing, ListQuery } from '../../kit/community.js'
import { topic } from '../../store/topics.js'
import { Prisma, type Reader } from '../../store/types.js'
import type { Scope } from '../scope.js'
import { listing, ROWS_KEPT } from './listing.js'
import { type Face, partyOf } from './party.js'
import { countMembers } from './tally.js'

type Row = Face & Guarded & Pick<GroupCard, 'summary' | 'members' | 'joining'> & { searchName: string }

export async function listGroups(
  scope: Scope,
  query: ListQuery & { which?: 'mine' | 'all' | 'owner' },
): Promise<Listing<GroupCard>> {
  const viewer = scope.standing === 'visitor' ? VISITOR : scope.viewer()

  return listing(await chooseGroups(scope, viewer, query.which), query, (group) => {
    const { id, path, summary, members, joining } = group
    const membership = viewer.groups.find((own) => own.id === id)?.role ?? viewer.pending?.[id] ?? null
    const mayJoin = viewer.user && (membership === 'invited' || (!membership && joining !== 'invitation'))
    const joinUrl = mayJoin ? scope.url(`${path}/join`) : null
    return { ...partyOf(scope.url, group), summary, members, joining, membership, joinUrl }
  })
}

async function chooseGroups({ reader, owner }: Scope, viewer: Viewer, which = 'all'): Promise<Row[]> {
  if (which === 'mine') return groupsOf(reader, viewer)
  if (which === 'owner' && owner.kind === 'user') {
    const theirs = await groupsOf(reader, await findViewer(reader, owner.id))
    return theirs.filter((group) => maySee(viewer, group))
  }

  // One list serves many viewers. Each one's closed groups are added to it.
  const atSite = standing(viewer, await siteOwner(reader))
  const lists = await Promise.all([
    readGroups(reader, 'p."visibility"', sharedVisibilities(atSite)),
    groupsOf(reader, viewer),
  ])
  const distinct = new Map(lists.flat().map((group) => [group.id, group]))
  return [...distinct.values()].sort((a, b) => (a.searchName < b.searchName ? -1 : 1))
}

async function groupsOf(reader: Reader, { groups }: Viewer): Promise<Row[]> {
  const ids = groups.map(({ id }) => id)
  return ids.length === 0 ? [] : readGroups(reader, 'g."id"', ids)
}

/** One statement for the groups and their profiles, where Prisma would make three. */
function readGroups(reader: Reader, column: 'g."id"' | 'p."visibility"', values: readonly string[]): Promise<Row[]> {
  return reader.cached(`group-cards:${column}:${values}`, async (reader) => {
    reader.on(topic.groups)
    const groups = await reader.db.$queryRaw<Omit<Row, 'kind' | 'path' | 'members'>[]>`
      SELECT g."id", g."name", g."title", g."searchName", g."joining", p."pictureId", p."summary", p."visibility"
      FROM "Group" g JOIN "Profile" p ON p."ownerId" = g."id"
      WHERE ${Prisma.raw(column)} IN (${Prisma.join([...values])})
      ORDER BY g."searchName" LIMIT ${ROWS_KEPT}`
    const ids = groups.map(({ id }) => id)
    reader.on(...ids.map(topic.owner))
    const membersOf = await countMembers(reader, ids)
    return groups.map((row) => ({
      ...row,
      kind: 'group',
      path: ownerPath('group', row.name),
      members: membersOf(row.id),
    }))
  })
}
