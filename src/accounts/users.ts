import { z } from 'zod'
import { newId } from '../ids.js'
import { Problem, parseInput } from '../problem.js'
import { topic } from '../store/topics.js'
import type { Reader, Store, Writer } from '../store/types.js'
import { requireSiteAdmin } from './access.js'
import { lineSchema, nameSchema, searchNameOf } from './names.js'
import { insertOwner } from './owners.js'
import { hashPassword, passwordSchema } from './passwords.js'
import type { User, Viewer } from './viewer.js'

const newUserSchema = z.object({
  username: nameSchema,
  password: passwordSchema.optional(),
  displayName: lineSchema(100).optional(),
  admin: z.boolean().optional(),
})

export const addedUserSchema = newUserSchema.required({ password: true })

interface NewUser {
  username: string
  passwordHash?: string
  displayName?: string
  admin?: boolean
}

export async function addUser(store: Store, viewer: Viewer, input: unknown): Promise<User> {
  requireSiteAdmin(viewer)
  return createUser(store, parseInput(addedUserSchema, input))
}

/** Asks nobody's permission. A user without a password signs in through the provider, or sets one by a link. */
export async function createUser(store: Store, input: z.input<typeof newUserSchema>): Promise<User> {
  const user = await withHashedPassword(parseInput(newUserSchema, input))
  return store.write((writer) => insertUser(writer, user))
}

export async function withHashedPassword({ password, ...user }: z.output<typeof newUserSchema>): Promise<NewUser> {
  return { ...user, passwordHash: password === undefined ? undefined : await hashPassword(password) }
}

export async function insertUser(writer: Writer, newUser: NewUser): Promise<User> {
  const { username, passwordHash, admin = false } = newUser
  await lockUsernames(writer)
  if (await isUsernameTaken(writer.reader, username)) {
    throw new Problem('conflict', 'account.problem.name_taken', { name: username }, { field: 'username' })
  }

  const id = newId()
  const displayName = newUser.displayName || username
  const searchName = searchNameOf(displayName, username)
  await writer.db.user.createMany({
    data: { id, username, displayName, searchName, passwordHash, admin, createdAt: writer.now() },
  })
  await insertOwner(writer, 'user', id)
  if (admin) await writer.db.oneTimeLink.deleteMany({ where: { purpose: 'setup' } })
  writer.touch(topic.user(id))
  return { id, username, displayName, admin, language: null, timeZone: null, theme: 'system', pictureId: null }
}

/** Until the transaction ends, nobody else makes a user. */
export function lockUsernames(writer: Writer): Promise<void> {
  return writer.lock('usernames')
}

export async function isUsernameTaken(reader: Reader, username: string): Promise<boolean> {
  return (await reader.db.user.count({ where: { username } })) > 0
}

/** A user by a name that someone typed into a field or an address. */
export async function userNamed(
  reader: Reader,
  typed: string,
): Promise<{ id: string; username: string; displayName: string; admin: boolean; suspendedAt: Date | null }> {
  const name = nameSchema.safeParse(typed).data
  const select = { id: true, username: true, displayName: true, admin: true, suspendedAt: true }
  const user = name && (await reader.db.user.findUnique({ where: { username: name }, select }))
  if (user) return user
  throw new Problem('not_found', 'account.problem.no_such_user', { name: typed.slice(0, 100) }, { field: 'username' })
}
