import { z } from 'zod'
import { newId } from '../ids.js'
import { notFound, Problem, parseInput } from '../problem.js'
import { topic } from '../store/topics.js'
import type { Reader, Store } from '../store/types.js'
import { requireUser } from './access.js'
import { lineSchema } from './names.js'
import { hashSecret, looksLikeSecret, newSecret } from './secret.js'
import { loadViewer, VISITOR, type Viewer } from './viewer.js'

/** Memberships follow the directory at sign-in, so a sign-in through the provider is the shorter. */
export const SIGN_IN_SECONDS = { password: 30 * 86_400, provider: 86_400 }

const MOST_OF_A_KIND = 1000

export const tokenSchema = z.object({ label: lineSchema(100).default('') })

export interface SignIn {
  id: string
  kind: 'browser' | 'token'
  label: string
  createdAt: Date
  /** Whether the viewer is using it now. */
  current: boolean
}

export function makeToken(store: Store, viewer: Viewer, input: unknown): Promise<string> {
  return startSignIn(store, requireUser(viewer).id, 'token', parseInput(tokenSchema, input).label)
}

/** Gives the secret, of which only the hash is stored. A browser's sign-in expires; a token lasts until revoked. */
export async function startSignIn(
  store: Store,
  userId: string,
  kind: SignIn['kind'],
  label: string,
  seconds = SIGN_IN_SECONDS.password,
): Promise<string> {
  const { secret, secretHash } = newSecret()
  await store.write(async (writer) => {
    const surplus = await writer.db.signIn.findMany({
      where: { userId, kind },
      orderBy: { createdAt: 'desc' },
      skip: MOST_OF_A_KIND - 1,
      select: { id: true },
    })
    if (surplus.length > 0) {
      // A script may rely on an old token, whereas an old browser can sign in again.
      if (kind === 'token') throw new Problem('conflict', 'account.problem.too_many_tokens', { limit: MOST_OF_A_KIND })
      await writer.db.signIn.deleteMany({ where: { id: { in: surplus.map(({ id }) => id) } } })
      writer.touch(topic.user(userId))
    }
    const createdAt = writer.now()
    const expiresAt = kind === 'browser' ? new Date(createdAt.getTime() + seconds * 1000) : null
    await writer.db.signIn.createMany({
      data: { id: newId(), userId, kind, secretHash, label, createdAt, expiresAt },
    })
  })
  return secret
}

/** Whose secret this is. A known one is looked up once; an unknown one is never kept, so it cannot fill the cache. */
export function viewerWithSecret(reader: Reader, secret: string): Promise<Viewer> {
  if (!looksLikeSecret(secret)) return Promise.resolve(VISITOR)
  return reader.cached(`sign-in:${secret}`, async (inner) => {
    const signIn = await inner.db.signIn.findUnique({
      where: { secretHash: hashSecret(secret) },
      select: { userId: true, expiresAt: true },
    })
    if (!signIn || (signIn.expiresAt && signIn.expiresAt <= inner.now())) {
      inner.until(0)
      return VISITOR
    }
    if (signIn.expiresAt) inner.until(signIn.expiresAt)
    return loadViewer(inner, signIn.userId)
  })
}

export async function listSignIns(reader: Reader, viewer: Viewer, currentSecret = ''): Promise<SignIn[]> {
  const rows = await reader.db.signIn.findMany({
    where: { userId: requireUser(viewer).id, OR: [{ expiresAt: null }, { expiresAt: { gt: reader.now() } }] },
    orderBy: { createdAt: 'desc' },
  })
  const currentHash = hashSecret(currentSecret)
  return rows.map(({ id, kind, label, createdAt, secretHash }) => ({
    id,
    kind: kind as SignIn['kind'],
    label,
    createdAt,
    current: secretHash === currentHash,
  }))
}

export async function revokeSignIn(store: Store, viewer: Viewer, id: string): Promise<void> {
  const known = await store.db.signIn.count({ where: { id, userId: requireUser(viewer).id } })
  if (!known) throw notFound()
  await revoke(store, viewer, { id })
}

export async function revokeOtherBrowsers(store: Store, viewer: Viewer, currentSecret = ''): Promise<void> {
  await revoke(store, viewer, { kind: 'browser', secretHash: { not: hashSecret(currentSecret) } })
}

export async function endSignIn(store: Store, viewer: Viewer, secret = ''): Promise<void> {
  await revoke(store, viewer, { secretHash: hashSecret(secret) })
}

function revoke(
  store: Store,
  viewer: Viewer,
  which: { id?: string; kind?: string; secretHash?: string | { not: string } },
): Promise<void> {
  const userId = requireUser(viewer).id
  return store.write(async (writer) => {
    writer.touch(topic.user(userId))
    await writer.db.signIn.deleteMany({ where: { ...which, userId } })
  })
}
