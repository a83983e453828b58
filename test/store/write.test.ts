import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import Sqlite from 'better-sqlite3'
import { describe, expect, it } from 'vitest'
import { isMissingReference, isUniqueViolation } from '../../src/store/faults.js'
import { databaseFile } from '../../src/store/sqlite/file.js'
import { topic } from '../../src/store/topics.js'
import type { ActivityEntry, Db, Store } from '../../src/store/types.js'
import { runSql } from '../support/postgres.js'
import { DIALECTS, gate, openTestStore, useDatabases } from '../support/stores.js'
import { cachedName, rename, setName, storedName } from './site-name.js'

const databases = useDatabases()
const unavailable = (key: string): object => ({ code: 'unavailable', phrase: { key } })

describe.each(DIALECTS)('a write on %s', (dialect) => {
  const open = async (): Promise<Store> => openTestStore(await databases.place(dialect))

  it('is neither seen before it commits, nor takes another write with it when it rolls back', async () => {
    const store = await open()
    const [written, mayFail] = [gate(), gate()]
    const doomed = store.write(async (writer) => {
      await setName(writer, 'uncommitted')
      written.open()
      await mayFail.opened
      throw new Error('changed my mind')
    })
    await written.opened
    const bystander = store.write(({ db }) => db.widgetable.create({ data: { id: 'bystander' } }))
    expect(await storedName(store)).toBe('Mullion')
    mayFail.open()

    await expect(doomed).rejects.toThrow('changed my mind')
    await bystander
    expect(await store.db.widgetable.count({ where: { id: 'bystander' } })).toBe(1)
    expect(await cachedName(store)).toBe('Mullion')
  })

  it('loses none of 50 read-then-write transactions from two stores that take a lock', async () => {
    const place = await databases.place(dialect)
    const stores = await Promise.all([openTestStore(place), openTestStore(place)])
    await rename(stores[0], '0')
    const count = (store: Store): Promise<void> =>
      store.write(async (writer) => {
        await writer.lock('counter')
        await setName(writer, String(Number(await storedName(writer)) + 1))
      })
    await Promise.all(stores.flatMap((store) => Array.from({ length: 25 }, () => count(store))))
    expect(await storedName(stores[1])).toBe('50')
  })

  it('fails whole when a failed statement is caught', async () => {
    const store = await open()
    const error = await store
      .write(async ({ db }) => {
        await db.site.updateMany({ data: { name: 'half' } })
        await db.owner.create({ data: { id: 'site', kind: 'site' } }).catch(() => {})
      })
      .then(() => 'committed')
      .catch((error) => error)
    expect(error).toBeInstanceOf(Error)
    expect(await storedName(store)).toBe('Mullion')
  })

  it('tells a duplicate from a missing reference', async () => {
    const store = await open()
    const errorOf = (work: (db: Db) => Promise<unknown>): Promise<boolean[]> =>
      store
        .write(({ db }) => work(db))
        .then(
          () => [],
          (error) => [isUniqueViolation(error), isMissingReference(error)],
        )
    expect(await errorOf((db) => db.owner.create({ data: { id: 'site', kind: 'site' } }))).toEqual([true, false])
    expect(await errorOf((db) => db.profile.createMany({ data: { ownerId: 'nobody' } }))).toEqual([false, true])
  })

  it('cannot be continued after it has ended', async () => {
    const store = await open()
    const { db } = await store.write(async (writer) => writer)
    await expect(db.site.updateMany({ data: { name: 'late' } })).rejects.toThrow(/transaction/i)
    expect(await storedName(store)).toBe('Mullion')
  })

  it('is refused at once when too many wait, and those that wait are kept, even by close', async () => {
    const store = await open()
    // The write that made the fixed rows keeps its place until then.
    await nextTurn()
    const mayGo = gate()
    const writes = Array.from({ length: 505 }, () => store.write(() => mayGo.opened))
    const settled = Promise.allSettled(writes)
    await expect(rename(store, 'one too many')).rejects.toMatchObject(unavailable('store.busy'))
    mayGo.open()
    await store.close()
    const kept = (await settled).filter(({ status }) => status === 'fulfilled')
    expect(kept).toHaveLength(dialect === 'sqlite' ? 501 : 505)
  })

  it('records activity, and earlier entries follow their subject', async () => {
    const store = await open()
    const entry: ActivityEntry = {
      ...{ ownerId: 'site', actorId: null, verb: 'added', subject: 'page', subjectId: 'a' },
      ...{ title: 'Plans', path: '/plans', visibility: 'public' },
    }
    const listed = (): Promise<string[]> =>
      store.cached('activity', async ({ db, on }) => {
        on(topic.activity('site'))
        const rows = await db.activity.findMany({ orderBy: { subjectId: 'asc' } })
        return rows.map(({ title, visibility, path }) => `${title} ${visibility} ${path}`)
      })
    await store.write((writer) => writer.record(entry))
    expect(await listed()).toEqual(['Plans public /plans'])
    await store.write((writer) => writer.record({ ...entry, subjectId: 'b' }))
    expect(await listed()).toHaveLength(2)
    const hidden = { title: 'Ideas', visibility: 'admins', path: undefined, quiet: true } as const
    await store.write((writer) => writer.record({ ...entry, ...hidden }))
    expect(await listed()).toEqual(['Ideas admins null', 'Plans public /plans'])
  })
})

describe('SQLite', () => {
  it('syncs every commit, and refuses a change outside a write', async () => {
    const store = await openTestStore(await databases.place('sqlite'))
    const [pragma] = await store.write(({ db }) => db.$queryRaw<{ synchronous: bigint }[]>`PRAGMA synchronous`)
    expect(Number(pragma?.synchronous)).toBe(2)
    await expect(store.db.site.updateMany({ data: { name: 'x' } })).rejects.toThrow('store.write()')
    await expect(store.db.widgetable.create({ data: { id: 'x' } })).rejects.toThrow('store.write()')
  })

  it('waits for another program’s lock without holding up reads', async () => {
    const place = await databases.place('sqlite')
    const store = await openTestStore(place)
    const other = new Sqlite(databaseFile(place.folder)).exec('BEGIN IMMEDIATE')
    const write = rename(store, 'patient')
    await sleep(50)
    expect(await storedName(store)).toBe('Mullion')
    other.close()
    await write
    expect(await storedName(store)).toBe('patient')
  })

  it('says when the database is full, keeps nothing of that write, and goes on when there is room', async () => {
    const store = await openTestStore(await databases.place('sqlite'))
    const limit = (pages: number): Promise<unknown> =>
      store.write(({ db }) => db.$queryRawUnsafe(`PRAGMA max_page_count = ${pages}`))
    await limit(1)
    const write = store.write(async (writer) => {
      await setName(writer, 'x'.repeat(1e6)).catch(() => {})
      await setName(writer, 'the rest')
    })
    await expect(write).rejects.toMatchObject(unavailable('store.full'))
    expect(await storedName(store)).toBe('Mullion')
    await limit(1e6)
    await rename(store, 'x'.repeat(1e6))
  })
})

describe('PostgreSQL', () => {
  it('runs the loser of a deadlock again', async () => {
    const store = await openTestStore(await databases.place('postgresql'))
    const holding = { a: gate(), b: gate() }
    let attempts = 0
    const take = (first: 'a' | 'b', second: 'a' | 'b'): Promise<void> =>
      store.write(async ({ lock }) => {
        attempts++
        await lock(first)
        holding[first].open()
        await holding[second].opened
        await lock(second)
      })
    await Promise.all([take('a', 'b'), take('b', 'a')])
    expect(attempts).toBeGreaterThanOrEqual(3)
  })

  it('says when it is read-only', async () => {
    const store = await openTestStore(await databases.place('postgresql'))
    const write = store.write(async (writer) => {
      await writer.db.$executeRaw`SET TRANSACTION READ ONLY`
      await setName(writer, 'x')
    })
    await expect(write).rejects.toMatchObject(unavailable('store.read_only'))
  })

  it('never reports success when the connection is lost before the commit', async () => {
    const place = await databases.place('postgresql')
    const store = await openTestStore(place)
    const write = store.write(async ({ db }) => {
      await db.site.updateMany({ data: { name: 'lost' } })
      const open = "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE state = 'idle in transaction'"
      await runSql(place.databaseUrl as string, open)
    })
    await expect(write).rejects.toMatchObject(unavailable('store.unconfirmed'))
    expect(await storedName(store)).toBe('Mullion')
    await rename(store, 'next')
  })
})
