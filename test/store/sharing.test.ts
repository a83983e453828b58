import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import { describe, expect, it, onTestFinished } from 'vitest'
import type { Store } from '../../src/store/types.js'
import { runSql } from '../support/postgres.js'
import { DIALECTS, openTestStore, useDatabases } from '../support/stores.js'
import { cachedName, rename, setName, storedName } from './site-name.js'

const databases = useDatabases()

describe.each(DIALECTS)('two stores on one %s', (dialect) => {
  async function openPair(): Promise<[Store, Store]> {
    const place = await databases.place(dialect)
    return Promise.all([openTestStore(place), openTestStore(place)])
  }

  it('drop what the other touched and nothing else, making no query to find out', async () => {
    const [one, other] = await openPair()
    await rename(one, 'settled')
    await expect.poll(() => cachedName(other)).toBe('settled')
    await expect.poll(() => isKeeping(other)).toBe(true)
    await other.cached('unrelated', async () => 'kept')
    await cachedName(other)
    const { queries } = other.stats()

    await rename(one, 'renamed')
    expect(await cachedName(one)).toBe('renamed')
    await expect.poll(() => cachedName(other)).toBe('renamed')
    expect(await other.cached('unrelated', async () => 'dropped')).toBe('kept')
    expect(other.stats().queries).toBe(queries + 1)
  })

  it('hear of a write that touched thousands of topics, or everything', async () => {
    const [one, other] = await openPair()
    await cachedName(other)
    await one.write(async (writer) => {
      writer.touch(...Array.from({ length: 5000 }, (_, index) => `größe:${index}`))
      await setName(writer, 'many')
    })
    await expect.poll(() => cachedName(other)).toBe('many')
    await one.write(async ({ db, touchEverything }) => {
      await db.site.updateMany({ data: { name: 'all' } })
      touchEverything()
    })
    await expect.poll(() => cachedName(other)).toBe('all')
  })
})

it('on SQLite, a store that slept through more changes than are kept forgets everything', async () => {
  const place = await databases.place('sqlite')
  const [one, other] = [await openTestStore(place), await openTestStore(place)]
  await cachedName(other)
  await rename(one, 'long ago')
  await one.write(async ({ db, touch }) => {
    await db.change.deleteMany()
    touch('unrelated')
  })
  await expect.poll(() => cachedName(other)).toBe('long ago')
})

describe('on PostgreSQL', () => {
  it('a store says when the server is gone, and forgets what it knew when it is back', async () => {
    const [postgres, place] = [await databases.postgres(), await databases.place('postgresql')]
    const store = await openTestStore(place)
    await cachedName(store)
    await runSql(place.databaseUrl as string, `UPDATE "Site" SET name = 'unannounced'`)
    await postgres.halt('crash')

    const gone = { code: 'unavailable', phrase: { key: 'store.unreachable' } }
    await expect.poll(() => cachedName(store).catch((error) => error)).toMatchObject(gone)
    await expect(storedName(store)).rejects.toMatchObject(gone)
    await expect(rename(store, 'never')).rejects.toMatchObject(gone)
    expect(await store.healthy()).toBe(false)

    await postgres.resume()
    await expect.poll(() => isKeeping(store)).toBe(true)
    expect(await cachedName(store)).toBe('unannounced')
    expect(await store.healthy()).toBe(true)
  })

  it('a store stops trusting its cache when the network goes silent without closing', async () => {
    const place = await databases.place('postgresql')
    const network = await startRelay(place.databaseUrl as string)
    const store = await openTestStore({ ...place, databaseUrl: network.url })
    await expect.poll(() => isKeeping(store)).toBe(true)
    network.hold()
    await expect.poll(() => isKeeping(store)).toBe(false)
    network.release()
    await expect.poll(() => isKeeping(store)).toBe(true)
  })
})

async function isKeeping(store: Store): Promise<boolean> {
  const probe = (): Promise<object> => store.cached('probe', async () => ({}))
  const first = await probe()
  return first === (await probe())
}

async function startRelay(target: string): Promise<{ url: string; hold(): void; release(): void }> {
  const url = new URL(target)
  const port = Number(url.port)
  const sockets: Socket[] = []
  const relay = createServer((near) => {
    const far = connect(port, '127.0.0.1')
    sockets.push(
      near.on('error', () => {}),
      far.on('error', () => {}),
    )
    near.pipe(far).pipe(near)
  }).listen(0, '127.0.0.1')
  await once(relay, 'listening')
  onTestFinished(() => void relay.close())
  url.port = String((relay.address() as AddressInfo).port)
  return {
    url: url.href,
    hold: () => void sockets.map((socket) => socket.cork()),
    release: () => void sockets.map((socket) => socket.uncork()),
  }
}
