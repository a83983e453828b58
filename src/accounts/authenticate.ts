import { z } from 'zod'
import { Problem, parseInput } from '../problem.js'
import type { Store } from '../store/types.js'
import { normalizeName } from './names.js'
import { LONGEST_PASSWORD, passwordMatches, takeHashingTurn } from './passwords.js'
import { checkThrottle, countFailure } from './throttle.js'

export const credentialsSchema = z.object({
  username: z.string().overwrite(normalizeName).min(1).max(200),
  password: z.string().min(1).max(LONGEST_PASSWORD),
})

/** The id of the user whose name and password these are. Failures are counted against the name and the address. */
export async function authenticate(store: Store, input: unknown, address: string): Promise<string> {
  const { username, password } = parseInput(credentialsSchema, input)
  const attempt = { username, address }
  await checkThrottle(store, attempt)

  return takeHashingTurn(async () => {
    // Guesses sent all at once pass the first check together, so each is checked again when its turn comes.
    await checkThrottle(store, attempt)
    const user = await store.db.user.findUnique({ where: { username } })
    if (!(await passwordMatches(password, user?.passwordHash)) || !user) {
      await countFailure(store, attempt)
      throw new Problem('unauthenticated', 'account.problem.wrong_password')
    }
    if (user.suspendedAt) throw new Problem('forbidden', 'account.problem.suspended')
    return user.id
  })
}
