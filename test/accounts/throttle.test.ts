import { expect, test } from 'vitest'
import { pruneAccounts } from '../../src/accounts/prune.js'
import { checkThrottle, countFailure, throttleSignUp } from '../../src/accounts/throttle.js'
import type { Store } from '../../src/store/types.js'
import { createTurns } from '../../src/turns.js'
import { gate, openTestStore, scratchFolder } from '../support/stores.js'
import { outcomesOf } from './cast.js'

const THROTTLED = 'account.problem.throttled'

async function fail(store: Store, times: number, username: string, address: string): Promise<void> {
  for (let count = 0; count < times; count++) await countFailure(store, { username, address })
}

async function verdict(store: Store, username: string, address: string): Promise<string | undefined> {
  return (await outcomesOf([checkThrottle(store, { username, address })]))[0]
}

test('ten failures close one account to one address for 15 minutes, in every process', async () => {
  let now = Date.UTC(2030, 0, 1)
  const options = { folder: scratchFolder(), clock: () => now }
  const [store, other] = [await openTestStore(options), await openTestStore(options)]
  await fail(store, 9, 'mei', '192.0.2.1')
  expect(await verdict(store, 'mei', '192.0.2.1')).toBe('done')
  await fail(other, 1, 'mei', '::ffff:192.0.2.1')

  now += 14 * 60_000
  expect(await verdict(store, 'mei', '192.0.2.1')).toBe(THROTTLED)
  expect(await verdict(store, 'mei', '192.0.2.2')).toBe('done')
  expect(await verdict(store, 'jonas', '192.0.2.1')).toBe('done')
  expect(JSON.stringify(await store.db.throttle.findMany())).not.toContain('mei')

  now += 60_000
  expect(await verdict(store, 'mei', '192.0.2.1')).toBe('done')
  expect(await pruneAccounts(store)).toBe(3)
})

test('guesses from many addresses leave each two tries, and never lock the owner out', async () => {
  const store = await openTestStore({ folder: scratchFolder() })
  for (let host = 1; host <= 15; host++) await fail(store, 2, 'mei', `192.0.2.${host}`)
  expect(await verdict(store, 'mei', '192.0.2.1')).toBe(THROTTLED)
  expect(await verdict(store, 'mei', '198.51.100.1')).toBe('done')
})

test('an IPv6 /64 counts as one address, with 100 failures over all accounts', async () => {
  const store = await openTestStore({ folder: scratchFolder() })
  for (let count = 0; count < 100; count++) await fail(store, 1, `user${count}`, `2001:db8:0:1::${count}`)
  expect(await verdict(store, 'fresh', '2001:db8:0:1:ffff::1')).toBe(THROTTLED)
  expect(await verdict(store, 'fresh', '2001:db8:0:2::1')).toBe('done')
})

test('one address makes 100 accounts in 15 minutes', async () => {
  const store = await openTestStore({ folder: scratchFolder() })
  for (let count = 0; count < 100; count++) await throttleSignUp(store, '192.0.2.1')
  const next = ['192.0.2.1', '192.0.2.2'].map((address) => throttleSignUp(store, address))
  expect(await outcomesOf(next)).toEqual([THROTTLED, 'done'])
})

test('hashing refuses what it has no room for, and a failed job gives its turn back', async () => {
  const takeTurn = createTurns(1, 1)
  const { opened, open } = gate()
  const failing = takeTurn(() => opened.then(() => Promise.reject(new Error('broken'))))
  const outcomes = outcomesOf([failing, takeTurn(async () => {}), takeTurn(async () => {})])
  open()
  expect(await outcomes).toEqual(['Error: broken', 'done', 'problem.overloaded'])
  expect(await takeTurn(async () => 'free')).toBe('free')
})
