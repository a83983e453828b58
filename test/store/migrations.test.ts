import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { describe, expect, it } from 'vitest'
import { withSession } from '../../src/store/connect.js'
import type { Location } from '../../src/store/driver.js'
import { type Migration, migrate, readMigrations } from '../../src/store/migrations.js'
import { openStore } from '../../src/store/open.js'
import { databaseFile } from '../../src/store/sqlite/file.js'
import { freePort } from '../support/postgres.js'
import { DIALECTS, openTestStore, useDatabases } from '../support/stores.js'

const databases = useDatabases()

const FIRST = step(
  '1-first',
  `
  CREATE TABLE parent (id TEXT PRIMARY KEY);
  CREATE TABLE child (parent TEXT REFERENCES parent (id) ON DELETE CASCADE);
  INSERT INTO parent VALUES ('p'); INSERT INTO child VALUES ('p');`,
)
const SECOND = step('2-second', "INSERT INTO child VALUES ('p')")

describe.each(DIALECTS)('migrating %s', (dialect) => {
  it('happens once when several start together', async () => {
    const place = await databases.place(dialect)
    await Promise.all([1, 2, 3, 4].map(() => apply(place, FIRST)))
    await Promise.all([1, 2, 3, 4].map(() => apply(place, FIRST, SECOND)))
    expect(await children(place)).toBe(2)
  })

  it('leaves nothing of any pending migration when one fails', async () => {
    const place = await databases.place(dialect)
    await apply(place, FIRST)
    const broken = step('3-broken', 'DROP TABLE child; SELECT nonsense FROM nowhere')
    await expect(apply(place, FIRST, SECOND, broken)).rejects.toThrow(/3-broken failed, and nothing was changed/)
    expect(await children(place)).toBe(1)
  })

  it('refuses a database from a newer version, or from a different migration', async () => {
    const place = await databases.place(dialect)
    await apply(place, ...readMigrations(dialect), step('9999-future', 'CREATE TABLE future (id TEXT)'))
    const bytes = (): Buffer[] => readdirSync(place.folder).map((name) => readFileSync(`${place.folder}/${name}`))
    const before = Buffer.concat(bytes())
    await expect(openStore(place)).rejects.toThrow(/newer version of Mullion \(migration 9999-future\)/)
    expect(Buffer.concat(bytes()).equals(before)).toBe(true)
    await expect(apply(place, ...readMigrations(dialect), step('9999-future', ''))).rejects.toThrow(/different/)
  })

  it('gives a new site its fixed rows, once', async () => {
    const place = await databases.place(dialect)
    const [{ db }] = await Promise.all([openTestStore(place), openTestStore(place), openTestStore(place)])
    expect([await db.site.count(), await db.owner.count(), await db.widgetable.count()]).toEqual([1, 1, 4])
  })
})

describe('migrating SQLite', () => {
  it('copies the database first, and rebuilds a table without losing the rows that refer to it', async () => {
    const place = await databases.place('sqlite')
    await apply(place, FIRST)
    expect(readdirSync(place.folder)).toEqual(['mullion.db'])
    const rebuild = step(
      '2-rebuild',
      `
      PRAGMA defer_foreign_keys=ON; PRAGMA foreign_keys=OFF;
      CREATE TABLE new_parent (id TEXT PRIMARY KEY, added TEXT); INSERT INTO new_parent (id) SELECT id FROM parent;
      DROP TABLE parent; ALTER TABLE new_parent RENAME TO parent;
      PRAGMA foreign_keys=ON; PRAGMA defer_foreign_keys=OFF;`,
    )
    await apply(place, FIRST, rebuild, { ...rebuild, name: '3-rebuild-again' })

    expect(await children(place)).toBe(1)
    const copy = new Sqlite(`${databaseFile(place.folder)}.before-2-rebuild`)
    expect(copy.prepare('SELECT * FROM parent').all()).toEqual([{ id: 'p' }])
    copy.close()
  })

  it('refuses a migration that leaves a reference dangling', async () => {
    const place = await databases.place('sqlite')
    await apply(place, FIRST)
    await expect(apply(place, FIRST, step('2-orphan', 'DELETE FROM parent'))).rejects.toThrow(
      /child refers to a missing/,
    )
  })
})

it('names the database that cannot be opened, but not its password', async () => {
  const place = await databases.place('sqlite')
  writeFileSync(databaseFile(place.folder), 'a letter, saved under the wrong name')
  await expect(openStore(place)).rejects.toThrow(/mullion\.db cannot be used: file is not a database/)
  const address = `127.0.0.1:${await freePort()}`
  await expect(openStore({ ...place, databaseUrl: `postgresql://ann:hunter2@${address}/site` })).rejects.toThrow(
    `PostgreSQL at ${address}/site (DATABASE_URL) cannot be used: connect ECONNREFUSED ${address}`,
  )
})

it.each(['hunter2#1', '12/hunter2', 'hunter2?'])('says how to write the password %s in a URL', async (password) => {
  const place = {
    ...(await databases.place('sqlite')),
    databaseUrl: `postgresql://localhost:${password}@127.0.0.1/site`,
  }
  await expect(openStore(place)).rejects.toThrow(/^DATABASE_URL cannot be used: (?!.*hunter2).*write # as %23/)
})

function step(name: string, sql: string): Migration {
  return { name, sql, checksum: sql }
}

function apply(place: Location, ...migrations: Migration[]): Promise<void> {
  return withSession(place, (session) => migrate(session, migrations))
}

async function children(place: Location): Promise<number> {
  return (await withSession(place, (session) => session.query('SELECT * FROM child'))).length
}
