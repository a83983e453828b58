import { DAY_MS } from '../durations.js'
import { newId } from '../ids.js'
import { Problem } from '../problem.js'
import type { Reader, Store, Writer } from '../store/types.js'
import { hashSecret, newSecret } from './secret.js'

const PURPOSES = {
  setup: { path: '/setup', days: 7 },
  invitation: { path: '/signup', days: 14 },
  password_reset: { path: '/reset', days: 2 },
} as const

export type Purpose = keyof typeof PURPOSES

export interface Link {
  path: string
  expiresAt: Date
}

/** The path of a link that makes the first admin, while there is none. */
export async function setupLink(store: Store): Promise<string | undefined> {
  if (await hasAdmin(store)) return undefined
  return (await store.write((writer) => insertLink(writer, 'setup'))).path
}

export async function hasAdmin(reader: Reader): Promise<boolean> {
  return (await reader.db.user.findFirst({ where: { admin: true }, select: { id: true } })) !== null
}

/** Only the hash of the link's secret is stored, so the path can be shown this once. */
export async function insertLink(
  writer: Writer,
  purpose: Purpose,
  about: { userId?: string; note?: string } = {},
): Promise<Link> {
  const { path, days } = PURPOSES[purpose]
  const { secret, secretHash } = newSecret()
  const createdAt = writer.now()
  const expiresAt = new Date(createdAt.getTime() + days * DAY_MS)
  await writer.db.oneTimeLink.createMany({ data: { id: newId(), purpose, secretHash, ...about, createdAt, expiresAt } })
  return { path: `${path}?token=${secret}`, expiresAt }
}

/** Looking does not use a link up: mail scanners open links too. */
export async function findLink(
  reader: Reader,
  purpose: Purpose,
  secret: string,
): Promise<{ id: string; userId: string | null }> {
  const link = await reader.db.oneTimeLink.findUnique({ where: { secretHash: hashSecret(secret) } })
  if (link?.purpose !== purpose || link.expiresAt <= reader.now()) throw deadLink(purpose)
  return link
}

/** Of several transactions that try this at once, one succeeds. If it rolls back, the link still works. */
export async function useLink(writer: Writer, purpose: Purpose, secret: string): Promise<void> {
  const { count } = await writer.db.oneTimeLink.deleteMany({
    where: { purpose, secretHash: hashSecret(secret), expiresAt: { gt: writer.now() } },
  })
  if (count === 0) throw deadLink(purpose)
}

export function deadLink(purpose: Purpose): Problem {
  return new Problem('not_found', `account.problem.dead_link.${purpose}`)
}
