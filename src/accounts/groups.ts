import type { z } from 'zod'
import { newId } from '../ids.js'
import { Problem, parseInput } from '../problem.js'
import type { Reader, Store, Writer } from '../store/types.js'
import { isSiteAdmin, requireManager, requireUser } from './access.js'
import { lockMemberships, putMembership } from './membership-rows.js'
import { freeName, nameSchema, searchNameOf, titleSchema } from './names.js'
import { findOwner, insertOwner, type Owner } from './owners.js'
import { groupProfileSchema, settleJoining } from './profile-input.js'
import type { Viewer } from './viewer.js'

/** `/groups/new` is the form that makes a group. */
const RESERVED_NAME = 'new'
const MOST_RUN_BY_A_USER = 200

/** Without a name, the group gets one from its title. */
export const newGroupSchema = groupProfileSchema.extend({
  name: nameSchema.refine((name) => name !== RESERVED_NAME, 'group.problem.reserved_name').optional(),
  title: titleSchema,
})

type NewGroup = z.output<typeof newGroupSchema> & { directoryName?: string }

/** Any user may make a group, and becomes its admin. */
export async function createGroup(store: Store, viewer: Viewer, input: unknown): Promise<Owner> {
  const founder = viewer.operator ? undefined : requireUser(viewer)
  const newGroup = parseInput(newGroupSchema, input)

  return store.write(async (writer) => {
    await lockMemberships(writer)
    const run = isSiteAdmin(viewer) ? 0 : viewer.groups.filter(({ role }) => role === 'admin').length
    if (run >= MOST_RUN_BY_A_USER)
      throw new Problem('conflict', 'group.problem.too_many', { limit: MOST_RUN_BY_A_USER })
    const id = await insertGroup(writer, newGroup)
    if (founder) await putMembership(writer, { groupId: id, userId: founder.id }, { role: 'admin' }, founder.id)
    return (await findOwner(writer.reader, id)) as Owner
  })
}

/** Gives the new group's id. The caller holds the memberships lock, which covers the names of groups too. */
export async function insertGroup(writer: Writer, newGroup: NewGroup): Promise<string> {
  const { name: chosenName, title, joining: chosenJoining, directoryName, ...profile } = newGroup
  const joining = settleJoining(profile.visibility ?? 'public', chosenJoining)
  const name = chosenName ?? (await freeName(title, 'group', (wanted) => isTaken(writer.reader, wanted)))
  if (await isTaken(writer.reader, name)) {
    throw new Problem('conflict', 'account.problem.name_taken', { name }, { field: 'name' })
  }

  const id = newId()
  await writer.db.group.createMany({
    data: { id, name, title, searchName: searchNameOf(title, name), joining, directoryName, createdAt: writer.now() },
  })
  await insertOwner(writer, 'group', id, profile)
  return id
}

/** Its profile, widgets, events, pages, uploads and memberships go with it. */
export async function deleteGroup(store: Store, viewer: Viewer, group: Owner): Promise<void> {
  requireManager(viewer, group)
  await store.write(async (writer) => {
    await lockMemberships(writer)
    await writer.db.group.deleteMany({ where: { id: group.id } })
    writer.touchEverything()
  })
}

async function isTaken(reader: Reader, name: string): Promise<boolean> {
  return name === RESERVED_NAME || (await reader.db.group.count({ where: { name } })) > 0
}
