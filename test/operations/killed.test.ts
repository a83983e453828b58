import { statSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import pg from 'pg'
import { describe, expect, it } from 'vitest'
import { withSession } from '../../src/store/connect.js'
import type { Location } from '../../src/store/driver.js'
import { databaseFile } from '../../src/store/sqlite/file.js'
import type { Client } from '../support/client.js'
import { runCommand, startCommand } from '../support/command.js'
import { writeFiles } from '../support/files.js'
import { freePort, runSql } from '../support/postgres.js'
import { DIALECTS, scratchFolder, useDatabases } from '../support/stores.js'
import { backupOf, filesIn, makeSmallSite, usernames, withStore } from './contents.js'
import { addToHome, addUser, editHome, envOf, laterVersion, retitle, serve, titlesAtHome } from './processes.js'

const databases = useDatabases()
const PATIENTLY = { timeout: 50_000 }

/** One client, who gives two widgets the same number in each request. */
interface Counter {
  ids: string[]
  acknowledged: number
}

describe.each(DIALECTS)('kill -9 on %s', { timeout: 180_000 }, (dialect) => {
  it('during edits, again and again, keeps every acknowledged edit and no half of one', async () => {
    const place = await databases.place(dialect)
    const token = await addUser(place, 'admin')
    let server = await serve(place)
    const counters: Counter[] = []
    const addNote = (): Promise<string> => addToHome(server.as(token), 'note', { title: '0' })
    while (counters.length < 6) counters.push({ ids: [await addNote(), await addNote()], acknowledged: 0 })

    for (const answersBeforeKill of [7, 40, 23]) {
      let left = answersBeforeKill
      const { child } = server
      const onAnswer = (): unknown => --left === 0 && child.kill('SIGKILL')
      await Promise.all(counters.map((counter) => countUntilCutOff(server.as(token), counter, onAnswer)))
      expect(left).toBeLessThanOrEqual(0)

      server = await serve(place)
      const titles = await titlesAtHome(server.as(token))
      for (const counter of counters) {
        const [first, second] = counter.ids.map((id) => Number(titles[id]))
        expect(second).toBe(first)
        expect(first).toBeOneOf([counter.acknowledged, counter.acknowledged + 1])
        counter.acknowledged = first as number
      }
    }
  })

  it('during a migration leaves the old schema, which the next starts upgrade once', async () => {
    const place = await databases.place(dialect)
    await makeSmallSite(place, 'ann')
    const { via, setMigration } = laterVersion()
    const change = `CREATE TABLE later (id TEXT); UPDATE "User" SET username = username || '-upgraded';`
    const stall = dialect === 'sqlite' ? stallOnSqlite(place) : await stallOnPostgresql(place)
    setMigration(change + stall.sql)
    const { child, exited } = startCommand(['serve', '--port', `${await freePort()}`], { env: envOf(place), via })
    await expect.poll(stall.isReached, PATIENTLY).toBe(true)
    child.kill('SIGKILL')
    await exited
    await stall.end?.()
    expect(await usernames(place)).toEqual(['ann'])
    expect(await withSession(place, (session) => session.tables())).not.toContain('later')

    setMigration(change)
    for (const { visitor, stop } of await Promise.all([serve(place, {}, via), serve(place, {}, via)])) {
      expect((await visitor.get('/people/ann-upgraded')).status).toBe(200)
      await stop()
    }
    if (dialect === 'sqlite') expect(usernamesInCopy(place, 'before-9999-later')).toEqual(['ann'])

    const before = filesIn(place.folder)
    expect(await runCommand(['serve'], { env: envOf(place) })).toMatchObject({
      code: 1,
      stderr: 'error: The database is from a newer version of Mullion (migration 9999-later) and was left untouched.\n',
    })
    expect(filesIn(place.folder)).toEqual(before)
  })

  it('at each step of a restore leaves the old site whole, or else the new one', async () => {
    const from = await databases.place('sqlite')
    const siteOf = (name: string) => ({ users: [name], files: { 'config.yml': name, [`widgets/${name}/a`]: name } })
    await makeSmallSite(from, 'new', siteOf('new').files)
    const file = await backupOf(from)

    const outcomes = []
    for (let step = 1, code = null; code === null; step++) {
      const place = await databases.place(dialect)
      await makeSmallSite(place, 'old', siteOf('old').files)
      ;({ code } = await runCommand(['restore', '--force', file], { env: dyingAt(`rename ${step}`, place) }))
      const users = await usernames(place)
      expect({ users, files: filesIn(place.folder, /^(config|widgets)/) }).toEqual(siteOf(users[0] as string))
      outcomes.push(users[0])
    }
    expect(outcomes.join(' ')).toMatch(/^(old )+(new ){3,}new$/)
  })

  it('during an import leaves each page whole or absent, and the next import completes it', async () => {
    const [place, blog] = [await databases.place(dialect), scratchFolder()]
    await makeSmallSite(place, 'ann')
    const numbers = Array.from({ length: 60 }, (_, index) => index + 10)
    for (const n of numbers)
      writeFiles(blog, { [`_posts/2020-01-01-post-${n}.md`]: `---\ntitle: Post ${n}\n---\nText ${n}` })
    const args = ['pages', 'import', blog, '--from', 'jekyll']
    const whole = (n: number) => [`Post ${n}`, `Text ${n}`, { revisions: 1, addresses: 1, entries: 1 }]
    const stored = () =>
      withStore(place, async ({ db }) => {
        const pages = await db.page.findMany({ include: { _count: true }, orderBy: { title: 'asc' } })
        expect(await db.pageList.findMany()).toMatchObject([{ count: pages.length }])
        return pages.map(({ title, body, _count }) => [title, body.trim(), _count])
      })

    expect((await runCommand(args, { env: dyingAt('commit 3', place) })).code).toBeNull()
    const some = await stored()
    expect(numbers.map(whole)).toEqual(expect.arrayContaining(some))
    expect(some.length).toBeGreaterThan(0)
    expect(some.length).toBeLessThan(numbers.length)
    expect((await runCommand(args, { env: envOf(place) })).code).toBe(0)
    expect(await stored()).toEqual(numbers.map(whole))
  })
})

function dyingAt(moment: string, place: Location): Record<string, string | undefined> {
  return { ...envOf(place), NODE_OPTIONS: `--import=${new URL('die.mjs', import.meta.url)}`, DIE_AT: moment }
}

async function countUntilCutOff(client: Client, counter: Counter, onAnswer: () => unknown): Promise<void> {
  for (;;) {
    const edits = counter.ids.map((id) => retitle(id, `${counter.acknowledged + 1}`))
    const answer = await editHome(client, ...edits).catch(() => undefined)
    if (!answer) return
    expect(answer.status).toBe(200)
    counter.acknowledged++
    onAnswer()
  }
}

/** The rest of a migration, which never gets past some point. */
interface Stall {
  sql: string
  isReached(): boolean | Promise<boolean>
  end?(): Promise<void>
}

/** It writes more than SQLite keeps in memory, so that uncommitted pages are on disk, and then counts for ever. */
function stallOnSqlite({ folder }: Location): Stall {
  return {
    sql: `INSERT INTO later VALUES (zeroblob(30000000));
      WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT count(*) FROM n;`,
    isReached: () => (statSync(`${databaseFile(folder)}-wal`, { throwIfNoEntry: false })?.size ?? 0) > 5_000_000,
  }
}

async function stallOnPostgresql({ databaseUrl = '' }: Location): Promise<Stall> {
  const holder = new pg.Client(databaseUrl)
  await holder.connect()
  await holder.query('SELECT pg_advisory_lock(1)')
  return {
    sql: 'SELECT pg_advisory_xact_lock(1);',
    isReached: async () => (await runSql(databaseUrl, 'SELECT FROM pg_locks WHERE NOT granted')).length > 0,
    end: () => holder.end(),
  }
}

function usernamesInCopy({ folder }: Location, label: string): unknown[] {
  const copy = new Sqlite(`${databaseFile(folder)}.${label}`)
  const names = copy.prepare('SELECT username FROM User').pluck().all()
  copy.close()
  return names
}
