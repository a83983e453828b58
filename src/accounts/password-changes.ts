import { z } from 'zod'
import { Problem, parseInput } from '../problem.js'
import { topic } from '../store/topics.js'
import type { Prisma, Reader, Store, Writer } from '../store/types.js'
import { requireSiteAdmin, requireUser } from './access.js'
import { authenticate, credentialsSchema } from './authenticate.js'
import { deadLink, findLink, insertLink, type Link, useLink } from './links.js'
import { hashPassword, passwordSchema } from './passwords.js'
import { hashSecret } from './secret.js'
import { throttlePrefix } from './throttle.js'
import { userNamed } from './users.js'
import type { Viewer } from './viewer.js'

const newPasswordSchema = z.object({ password: passwordSchema })
const changeSchema = newPasswordSchema.extend({ current: credentialsSchema.shape.password })

interface Account {
  id: string
  username: string
}

export async function hasPassword(reader: Reader, viewer: Viewer): Promise<boolean> {
  return (await reader.db.user.count({ where: { id: requireUser(viewer).id, passwordHash: { not: null } } })) > 0
}

/** Signs out every browser but the one with `secret`. API tokens go on working. */
export async function changePassword(
  store: Store,
  viewer: Viewer,
  input: unknown,
  { address, secret = '' }: { address: string; secret?: string },
): Promise<void> {
  const user = requireUser(viewer)
  const { current, password } = parseInput(changeSchema, input)
  await authenticate(store, { username: user.username, password: current }, address).catch((error: unknown) => {
    if (!(error instanceof Problem) || error.code !== 'unauthenticated') throw error
    throw new Problem('invalid', 'account.problem.wrong_current_password', undefined, { field: 'current' })
  })
  const passwordHash = await hashPassword(password)
  const otherBrowsers = { kind: 'browser', secretHash: { not: hashSecret(secret) } }
  await store.write((writer) => replacePassword(writer, user, passwordHash, otherBrowsers))
}

/** A link with which the user sets a password. It replaces any earlier one. */
export async function issueResetLink(store: Store, viewer: Viewer, username: string): Promise<Link> {
  requireSiteAdmin(viewer)
  return store.write(async (writer) => {
    const { id: userId, suspendedAt } = await userNamed(writer.reader, username)
    if (suspendedAt) throw new Problem('conflict', 'account.problem.suspended')
    await writer.db.oneTimeLink.deleteMany({ where: { userId } })
    return insertLink(writer, 'password_reset', { userId })
  })
}

export async function accountOfResetLink(reader: Reader, secret: string): Promise<Account> {
  const { userId } = await findLink(reader, 'password_reset', secret)
  const user = userId && (await reader.db.user.findUnique({ where: { id: userId, suspendedAt: null } }))
  if (!user) throw deadLink('password_reset')
  return { id: user.id, username: user.username }
}

/** Someone else may have had the old password, so every sign-in and token ends. Gives the user's id. */
export async function resetPasswordByLink(store: Store, secret: string, input: unknown): Promise<string> {
  const account = await accountOfResetLink(store, secret)
  const passwordHash = await hashPassword(parseInput(newPasswordSchema, input).password)
  await store.write(async (writer) => {
    await useLink(writer, 'password_reset', secret)
    await replacePassword(writer, account, passwordHash)
  })
  return account.id
}

/** Like a reset by link, for the command line. Asks nobody's permission. */
export async function resetPassword(store: Store, account: Account, password: string): Promise<void> {
  const passwordHash = await hashPassword(parseInput(newPasswordSchema, { password }).password)
  await store.write((writer) => replacePassword(writer, account, passwordHash))
}

async function replacePassword(
  writer: Writer,
  { id: userId, username }: Account,
  passwordHash: string,
  signInsToEnd: Prisma.SignInWhereInput = {},
): Promise<void> {
  await writer.db.user.updateMany({ where: { id: userId }, data: { passwordHash } })
  await writer.db.signIn.deleteMany({ where: { ...signInsToEnd, userId } })
  await writer.db.oneTimeLink.deleteMany({ where: { userId } })
  await writer.db.throttle.deleteMany({ where: { key: { startsWith: throttlePrefix(username) } } })
  writer.touch(topic.user(userId))
}
