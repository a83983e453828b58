import type { Reader, Writer } from '../store/types.js'
import { insertGroup } from './groups.js'
import { dropMembership, lockMemberships, putMembership } from './membership-rows.js'
import { lineSchema, nameFrom, shortenTitle } from './names.js'

const MOST_GROUPS = 500

/**
 * The groups that a claim names. A dotted name reaches into a nested claim. Providers leave an empty claim out, so a
 * missing one means no groups, unless the provider says that it keeps the list elsewhere: then it is undefined.
 */
export function groupsIn(claims: Record<string, unknown>, claim: string): string[] | undefined {
  if (!claim || child(claims._claim_names, claim) !== undefined) return undefined
  const value = child(claims, claim) ?? claim.split('.').reduce(child, claims)
  const names = [value].flat().flatMap((entry) => lineSchema(500).safeParse(entry).data || [])
  return [...new Set(names)].sort().slice(0, MOST_GROUPS)
}

export async function directoryNameOf(reader: Reader, groupId: string): Promise<string> {
  return (await reader.db.group.findUnique({ where: { id: groupId } }))?.directoryName ?? ''
}

/** Makes the memberships that the directory names, and ends those it made before and names no longer. */
export async function followDirectory(writer: Writer, userId: string, directoryNames: string[]): Promise<void> {
  await lockMemberships(writer)
  const known = await writer.db.group.findMany({ where: { directoryName: { in: directoryNames } } })
  const wanted = new Set<string>()
  for (const name of directoryNames) {
    wanted.add(known.find((group) => group.directoryName === name)?.id ?? (await groupFor(writer, name)))
  }

  for (const { groupId, fromDirectory, status } of await writer.db.membership.findMany({ where: { userId } })) {
    if (!wanted.has(groupId) && fromDirectory) await dropMembership(writer, { groupId, userId }, null)
    if (status === 'active') wanted.delete(groupId)
  }
  for (const groupId of wanted) {
    await putMembership(writer, { groupId, userId }, { status: 'active', fromDirectory: true }, userId)
  }
}

/**
 * The group of the same name, if a site admin runs it, else a new one. Anyone can make a group called "finance", and
 * must not be handed the directory's people for it.
 */
async function groupFor(writer: Writer, directoryName: string): Promise<string> {
  const runBySiteAdmin = { some: { role: 'admin', status: 'active', imposed: false, user: { admin: true } } }
  const namesake = await writer.db.group.findFirst({
    where: { name: nameFrom(directoryName), directoryName: null, memberships: runBySiteAdmin },
  })
  if (namesake) return (await writer.db.group.update({ where: { id: namesake.id }, data: { directoryName } })).id
  const title = shortenTitle(directoryName.replace(/^\/(?=.)/, ''))
  return insertGroup(writer, { title, directoryName, visibility: 'members' })
}

function child(parent: unknown, key: string): unknown {
  return typeof parent === 'object' && parent && Object.hasOwn(parent, key) ? Reflect.get(parent, key) : undefined
}
