import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { startSignIn } from '../../src/accounts/sign-ins.js'
import { readHeader, readParts } from '../../src/operations/backup/archive.js'
import { loadBackup } from '../../src/operations/backup/load.js'
import { restoreBackup } from '../../src/operations/backup/restore.js'
import { withSession } from '../../src/store/connect.js'
import type { Location } from '../../src/store/driver.js'
import { readMigrations } from '../../src/store/migrations.js'
import { Prisma } from '../../src/store/types.js'
import { FIXTURES_FOLDER, PASSWORD, SECRET_KEY, TOKEN, upgradeFixtures, WRITTEN_AT } from '../fixtures/upgrade.js'
import { createClient } from '../support/client.js'
import { writeFiles } from '../support/files.js'
import { type Site, startSite } from '../support/site.js'
import { DIALECTS, scratchFolder, useDatabases } from '../support/stores.js'
import { backupOf, everyTable, withStore } from './contents.js'
import { addToHome, editHome, retitle, titlesAtHome } from './processes.js'

const databases = useDatabases()

describe.each(upgradeFixtures())('a site as of %s', (name) => {
  it.each(DIALECTS)('opens whole on %s', async (dialect) => {
    const [place, fixture] = [await databases.place(dialect), join(FIXTURES_FOLDER, name)]
    await loadWithoutUpgrading(place, fixture)
    const env = { MULLION_DATA: place.folder, DATABASE_URL: place.databaseUrl ?? '', MULLION_SECRET_KEY: SECRET_KEY }
    const site = await startSite({ env, clock: () => WRITTEN_AT })
    onTestFinished(site.close)

    const now = await rowsIn(await backupOf(place))
    for (const [table, rows] of Object.entries(await rowsIn(fixture))) {
      expect(now[table], table).toEqual(expect.arrayContaining(rows.map((row) => expect.objectContaining(row))))
    }
    await expectItToWork(site)
    expect(site.logs.filter(({ level }) => level >= 40)).toEqual([])
  })
})

it('every table is the same after SQLite, PostgreSQL and SQLite again, in any time zone', async () => {
  const { TZ } = process.env
  process.env.TZ = 'Asia/Kathmandu'
  onTestFinished(() => void (TZ ? Object.assign(process.env, { TZ }) : delete process.env.TZ))
  const first = await databases.place('sqlite')
  await restoreBackup(first, join(FIXTURES_FOLDER, upgradeFixtures().at(-1) as string))
  await addAwkwardValues(first)
  const before = await everyTable(first)
  const empty = Object.keys(before).filter((table) => before[table]?.length === 0)
  expect(empty, 'Give these content in scripts/fixture/, and write a new fixture').toEqual([])

  let from = first
  for (const dialect of ['postgresql', 'sqlite'] as const) {
    const to = await databases.place(dialect)
    await restoreBackup(to, await backupOf(from))
    expect(await everyTable(to), dialect).toEqual(before)
    const nulls = { rows: { equals: Prisma.JsonNull } }
    expect(await withStore(to, ({ db }) => db.layer.count({ where: nulls })), "JSON's null is not SQL's").toBe(1)
    const due = { nextAt: new Date('1969-07-20T20:17:40.001Z') }
    expect(await withStore(to, ({ db }) => db.fetched.count({ where: due })), 'times compare').toBe(1)
    from = to
  }
})

it('a stored option that a changed widget no longer accepts gives the default, and is kept', async () => {
  const MULLION_DATA = scratchFolder()
  const withLimit = async (max: number, work: (site: Site) => Promise<unknown>): Promise<string | undefined> => {
    writeFiles(MULLION_DATA, {
      'widgets/tide/definition.yml': `name: Tide\noptions: [{ name: metres, description: Height, type: integer, default: 2, max: ${max} }]`,
      'widgets/tide/default.mustache': '{{widget.options.metres}} metres',
    })
    const site = await startSite({ env: { MULLION_DATA } })
    try {
      await work(site)
      return (await site.visitor.get('/')).text.match(/\d+ metres/)?.[0]
    } finally {
      await site.close()
    }
  }
  let id = ''
  const add = async ({ user }: Site) => {
    id = await addToHome(await user('ann', { admin: true }), 'tide', { metres: 9 })
  }
  const rename = async ({ user }: Site) =>
    expect((await editHome(await user('bob', { admin: true }), retitle(id, 'Renamed'))).status).toBe(200)
  expect(await withLimit(10, add)).toBe('9 metres')
  expect(await withLimit(5, rename)).toBe('2 metres')
  expect(await withLimit(10, async () => {})).toBe('9 metres')
})

async function expectItToWork({ url, visitor, store, portal, user }: Site): Promise<void> {
  const admin = createClient(url, TOKEN)
  const home = (await visitor.get('/')).text
  for (const words of ['Harbour Club', '<em>seven</em> ⛵', 'Regatta', 'Slipway reopens', 'Mind the tide']) {
    expect(home).toContain(words)
  }
  expect((await visitor.get(home.match(/\/uploads\/\w+/)?.[0] as string)).headers.get('content-type')).toBe(
    'image/webp',
  )
  expect((await visitor.api('POST', '/tokens', { username: 'amara', password: PASSWORD })).status).toBe(201)

  const { id } = await store.db.user.findUniqueOrThrow({ where: { username: 'mei' } })
  const member = createClient(url, await startSignIn(store, id, 'browser', 'Test'))
  const titles = await titlesAtHome(member)
  expect(Object.values(titles)).toEqual(['My dates', 'Welcome', 'Supper', 'Our flag', 'News', 'Motto'])
  expect(Object.values(await titlesAtHome(await user('newcomer')))).not.toContain('Supper')

  const [page] = (await visitor.api('GET', '/pages')).body.pages
  expect(page).toMatchObject({ title: 'Winter repairs', date: '2026-11-20', tags: ['boats'] })
  expect((await visitor.get(page.url.slice(url.length))).text).toContain('<strong>Möwe</strong>')
  const draft = await admin.api('GET', '/widgetables/group:rowers?layer=group&draft=true')
  expect(draft.text).toContain('Not yet published')
  expect((await editHome(admin, { op: 'undo' })).text).toContain('Last season')

  const { options } = await store.db.widget.findFirstOrThrow({ where: { name: 'json' } })
  expect(portal.secrets.open(JSON.stringify(options).match(/sealed1\.[\w-]+/)?.[0] ?? '')).toContain('sesame')
}

/** The database and the folder as that version left them. */
async function loadWithoutUpgrading(place: Location, fixture: string): Promise<void> {
  const { migrations } = await readHeader(fixture)
  await withSession(place, (session) => {
    const then = readMigrations(session.dialect).slice(0, migrations.length)
    return session.exclusively(() => loadBackup(session, fixture, then, place.folder))
  })
}

function addAwkwardValues(place: Location): Promise<void> {
  const text = `"'\\u0000 \\ ? $1 %_ \r\n\t\u2028 😀 null`
  return withStore(place, (store) =>
    store.write(async ({ db }) => {
      await db.layer.updateMany({ where: { id: 'home:site' }, data: { rows: Prisma.JsonNull } })
      await db.fetched.createMany({
        data: [
          {
            id: '007',
            url: text,
            body: Buffer.alloc(0),
            failure: { [text]: [text, 0.1, 1e21, ''] },
            nextAt: new Date(0),
          },
          {
            id: '',
            url: '',
            body: Buffer.from(Array.from({ length: 70_000 }, (_, n) => n)),
            failure: 12,
            nextAt: new Date('1969-07-20T20:17:40.001Z'),
          },
          {
            id: 'null',
            url: '1e3',
            failure: '12',
            failures: 2 ** 31 - 1,
            nextAt: new Date('9999-12-31T23:59:59.999Z'),
          },
        ],
      })
    }),
  )
}

/** By table. JSON is parsed, since PostgreSQL spells it its own way. */
async function rowsIn(file: string): Promise<Record<string, object[]>> {
  const parsed = (cell: unknown): unknown => (typeof cell === 'string' && /^[[{]/.test(cell) ? JSON.parse(cell) : cell)
  const tables: Record<string, object[]> = {}
  let [rows, columns]: [object[], string[]] = [[], []]
  for await (const part of readParts(file)) {
    if (Array.isArray(part)) rows.push(Object.fromEntries(columns.map((name, index) => [name, parsed(part[index])])))
    else if ('table' in part) {
      ;[rows, columns] = [[], part.columns]
      tables[part.table] = rows
    }
  }
  return tables
}
