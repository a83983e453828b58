import { Problem } from '../problem.js'
import type { Store, Writer } from '../store/types.js'
import { followDirectory, groupsIn } from './directory-groups.js'
import { freeName, lineSchema, shortenTitle } from './names.js'
import type { Claims } from './oidc-provider.js'
import { insertUser, isUsernameTaken, lockUsernames } from './users.js'

/**
 * The id of the user whom the provider vouches for, made at their first sign-in. Only issuer and subject identify
 * them: a name or an address that matches a local account proves nothing.
 */
export function admitFromProvider(store: Store, claims: Claims, groupsClaim: string): Promise<string> {
  const groups = groupsIn(claims, groupsClaim)
  return store.write(async (writer) => {
    await lockUsernames(writer)
    const identity = await writer.db.identity.findUnique({
      where: { issuer_subject: { issuer: claims.iss, subject: claims.sub } },
      select: { user: { select: { id: true, suspendedAt: true } } },
    })
    if (identity?.user.suspendedAt) throw new Problem('forbidden', 'account.problem.suspended')
    const userId = identity?.user.id ?? (await insertFromClaims(writer, claims))
    if (groups) await followDirectory(writer, userId, groups)
    return userId
  })
}

async function insertFromClaims(writer: Writer, claims: Claims): Promise<string> {
  const handle = text(claims.preferred_username) || text(claims.email) || text(claims.name)
  const username = await freeName(handle.replace(/@.*/, ''), 'user', (name) => isUsernameTaken(writer.reader, name))
  const displayName = text(claims.name) || `${text(claims.given_name)} ${text(claims.family_name)}`.trim()
  const { id: userId } = await insertUser(writer, { username, displayName: shortenTitle(displayName) })
  await writer.db.identity.createMany({ data: { issuer: claims.iss, subject: claims.sub, userId } })
  return userId
}

function text(claim: unknown): string {
  return lineSchema(1000).safeParse(claim).data ?? ''
}
