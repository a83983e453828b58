import { Problem, parseInput } from '../problem.js'
import { topic } from '../store/topics.js'
import type { Reader, Store } from '../store/types.js'
import { deadLink, findLink, hasAdmin, useLink } from './links.js'
import { lineSchema } from './names.js'
import { readSite, SITE_ID } from './site.js'
import { throttleSignUp } from './throttle.js'
import { addedUserSchema, insertUser, lockUsernames, withHashedPassword } from './users.js'
import type { User } from './viewer.js'

const signUpSchema = addedUserSchema.omit({ admin: true })
const setUpSchema = signUpSchema.extend({ siteName: lineSchema(100).optional() })

/** Refuses unless someone with this invitation, or with none, may make an account. */
export async function checkSignUp(reader: Reader, invitation: string | undefined): Promise<void> {
  const { signUp: policy } = await readSite(reader)
  if (policy === 'off') throw new Problem('forbidden', 'account.problem.sign_up_off')
  if (invitation) await findLink(reader, 'invitation', invitation)
  else if (policy === 'invitation') throw new Problem('forbidden', 'account.problem.sign_up_by_invitation')
}

export async function signUp(
  store: Store,
  input: unknown,
  { address, invitation }: { address: string; invitation?: string },
): Promise<User> {
  await checkSignUp(store, invitation)
  const account = parseInput(signUpSchema, input)
  if (!invitation) await throttleSignUp(store, address)
  const user = await withHashedPassword(account)

  return store.write(async (writer) => {
    if (invitation) await useLink(writer, 'invitation', invitation)
    return insertUser(writer, user)
  })
}

export async function checkSetUp(reader: Reader, secret: string): Promise<void> {
  await findLink(reader, 'setup', secret)
  if (await hasAdmin(reader)) throw deadLink('setup')
}

/** Makes the first admin, and names the site. */
export async function setUp(store: Store, secret: string, input: unknown): Promise<User> {
  await checkSetUp(store, secret)
  const { siteName, ...account } = parseInput(setUpSchema, input)
  const user = await withHashedPassword({ ...account, admin: true })

  return store.write(async (writer) => {
    // Each start prints another link, and two of them may be used at once.
    await lockUsernames(writer)
    await checkSetUp(writer.reader, secret)
    if (siteName) {
      await writer.db.site.update({ where: { id: SITE_ID }, data: { name: siteName } })
      writer.touch(topic.site)
    }
    return insertUser(writer, user)
  })
}
