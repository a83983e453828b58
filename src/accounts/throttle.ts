import ipaddr from 'ipaddr.js'
import { MINUTE_MS } from '../durations.js'
import { Problem } from '../problem.js'
import type { Reader, Store } from '../store/types.js'
import { hashSecret } from './secret.js'

const WINDOW_MS = 15 * MINUTE_MS
const MOST_FOR_ACCOUNT_FROM_ADDRESS = 10
const MOST_FROM_ADDRESS = 100
const MOST_SIGN_UPS_FROM_ADDRESS = 100

/**
 * Past this many failures from anywhere, each address gets few tries at the account. It never gets none: that would
 * let a stranger lock the owner out.
 */
const ACCOUNT_UNDER_ATTACK = 30
const MOST_WHILE_UNDER_ATTACK = 2

interface Attempt {
  username: string
  address: string
}

type Count = { failures: number; resetsAt: Date }

/** Refuses an attempt at a password that follows too many failures. */
export async function checkThrottle(reader: Reader, attempt: Attempt): Promise<void> {
  const [pair, address, account] = await readCounts(reader, keysOf(attempt))
  const underAttack = (account?.failures ?? 0) >= ACCOUNT_UNDER_ATTACK
  refusePast(reader, address, MOST_FROM_ADDRESS)
  refusePast(reader, pair, underAttack ? MOST_WHILE_UNDER_ATTACK : MOST_FOR_ACCOUNT_FROM_ADDRESS)
}

export function countFailure(store: Store, attempt: Attempt): Promise<void> {
  return addToCounts(store, keysOf(attempt))
}

/** The keys of an account's counts start with this, so that setting a new password can clear them. */
export function throttlePrefix(username: string): string {
  // People type their password into the name field, so the name is not stored.
  return `account:${hashSecret(username).slice(0, 32)}`
}

/** Bounds the accounts that one address can make without an invitation. */
export async function throttleSignUp(store: Store, address: string): Promise<void> {
  const keys = [`sign-up:${networkOf(address)}`]
  const [count] = await readCounts(store, keys)
  refusePast(store, count, MOST_SIGN_UPS_FROM_ADDRESS)
  await addToCounts(store, keys)
}

function keysOf({ username, address }: Attempt): string[] {
  const account = throttlePrefix(username)
  return [`${account}:${networkOf(address)}`, `address:${networkOf(address)}`, account]
}

/** One IPv6 customer has a whole /64 to choose addresses from. */
function networkOf(address: string): string {
  if (!ipaddr.isValid(address)) return 'unknown'
  const parsed = ipaddr.process(address)
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join('-') : parsed.toString()
}

async function readCounts(reader: Reader, keys: string[]): Promise<(Count | undefined)[]> {
  const rows = await reader.db.throttle.findMany({ where: { key: { in: keys }, resetsAt: { gt: reader.now() } } })
  return keys.map((key) => rows.find((row) => row.key === key))
}

function refusePast(reader: Reader, count: Count | undefined, most: number): void {
  if (!count || count.failures < most) return
  const retryAfter = Math.max(1, Math.ceil((count.resetsAt.getTime() - reader.now().getTime()) / 1000))
  const minutes = Math.ceil(retryAfter / 60)
  throw new Problem('rate_limited', 'account.problem.throttled', { minutes }, { details: { retryAfter } })
}

function addToCounts(store: Store, keys: string[]): Promise<void> {
  return store.write(async (writer) => {
    await writer.lock('throttle')
    const now = writer.now()
    await writer.db.throttle.deleteMany({ where: { key: { in: keys }, resetsAt: { lte: now } } })
    for (const key of keys) {
      await writer.db.throttle.upsert({
        where: { key },
        create: { key, failures: 1, resetsAt: new Date(now.getTime() + WINDOW_MS) },
        update: { failures: { increment: 1 } },
      })
    }
  })
}
