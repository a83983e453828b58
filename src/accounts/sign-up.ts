import { Problem, parseInput } from '../problem.js'
import type { Reader, Store } from '../store/types.js'
import { findLink, useLink } from './links.js'
import { readSite } from './site.js'
import { throttleSignUp } from './throttle.js'
import { addedUserSchema, insertUser, withHashedPassword } from './users.js'
import type { User } from './viewer.js'

export const signUpSchema = addedUserSchema.omit({ admin: true })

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
