import { notFound, Problem, parseInput } from '../problem.js'
import { topic } from '../store/topics.js'
import type { Store, Writer } from '../store/types.js'
import { requireManager, requireSiteAdmin } from './access.js'
import { lockMemberships } from './membership-rows.js'
import { lineSchema, searchNameOf } from './names.js'
import { findOwner, type Owner } from './owners.js'
import { groupProfileSchema, settleJoining } from './profile-input.js'
import type { Viewer } from './viewer.js'

/** `directoryName` is the value of the groups claim that stands for a group. Only site admins set it. */
export const profileChangeSchema = groupProfileSchema.extend({ directoryName: lineSchema(500).optional() })

export function parseProfileChange(viewer: Viewer, owner: Owner, input: unknown): ProfileChange {
  requireManager(viewer, owner)
  const change = parseInput(profileChangeSchema, input)
  if (change.directoryName !== undefined) requireSiteAdmin(viewer)
  return change
}

type ProfileChange = ReturnType<typeof profileChangeSchema.parse>

/** Changes a user's or a group's profile. `pictureId` is an upload of that owner's, or null for no picture. */
export async function updateProfile(
  store: Store,
  viewer: Viewer,
  owner: Owner,
  input: unknown,
  pictureId?: string | null,
): Promise<Owner> {
  const change = parseProfileChange(viewer, owner, input)
  const { summary, location, website, visibility } = change

  return store.write(async (writer) => {
    if (owner.kind === 'group') await lockMemberships(writer)
    const current = await findOwner(writer.reader, owner.id)
    if (!current) throw notFound()
    await (owner.kind === 'group' ? updateGroup(writer, current, change) : updateUser(writer, current, change))
    await writer.db.profile.update({
      where: { ownerId: owner.id },
      data: { summary, location, website, visibility, pictureId },
    })
    writer.touch(topic.owner(owner.id))
    return (await findOwner(writer.reader, owner.id)) as Owner
  })
}

async function updateUser(writer: Writer, user: Owner, { title = user.title }: ProfileChange): Promise<void> {
  const data = { displayName: title, searchName: searchNameOf(title, user.name) }
  await writer.db.user.update({ where: { id: user.id }, data })
  writer.touch(topic.user(user.id), topic.people)
}

async function updateGroup(writer: Writer, group: Owner, change: ProfileChange): Promise<void> {
  const { title = group.title, visibility = group.visibility, directoryName } = change
  const rival = directoryName && (await writer.db.group.findFirst({ where: { directoryName, id: { not: group.id } } }))
  if (rival) {
    throw new Problem('conflict', 'group.problem.directory_taken', { title: rival.title }, { field: 'directoryName' })
  }
  await writer.db.group.update({
    where: { id: group.id },
    data: {
      title,
      searchName: searchNameOf(title, group.name),
      joining: settleJoining(visibility, change.joining, group.joining),
      directoryName: directoryName === '' ? null : directoryName,
    },
  })
  writer.touch(topic.groups)
}
