import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { backUp } from '../../src/operations/backup/backup.js'
import { restoreBackup } from '../../src/operations/backup/restore.js'
import { withSession } from '../../src/store/connect.js'
import { databaseFile } from '../../src/store/sqlite/file.js'
import { writeFiles } from '../support/files.js'
import { DIALECTS, openTestStore, scratchFolder, useDatabases } from '../support/stores.js'
import { backupOf, filesIn, makeSmallSite, usernames, withStore } from './contents.js'

const databases = useDatabases()

const OWN_FILES = {
  'config.yml': 'widgets: {}\r\n',
  'layouts/narrow.yml': 'name: Narrow\n',
  'widgets/tide/assets/empty': '',
  'widgets/tide/assets/wave ü.png': '\x89PNG\x00\xff'.repeat(200_000),
}
const OWN = /^(config\.yml|widgets|layouts)/

describe.each(DIALECTS)('a backup of %s', (dialect) => {
  it("brings back the site's own files byte for byte, and leaves its key out", async () => {
    const [from, to] = [await databases.place(dialect), await databases.place(dialect)]
    await makeSmallSite(from, 'ann', { ...OWN_FILES, 'notes.txt': 'not ours', 'widgets/.git/HEAD': 'main' })
    await restoreBackup(to, await backupOf(from))
    expect(filesIn(to.folder, /^(?!mullion\.db)/)).toEqual(OWN_FILES)
    expect(await usernames(to)).toEqual(['ann'])
  })

  it('is of one moment, however much is written meanwhile', async () => {
    const [from, to] = [await databases.place(dialect), await databases.place('sqlite')]
    const store = await openTestStore(from)
    const addToFirstAndLastTable = (id: string): Promise<void> =>
      store.write(async ({ db, now }) => {
        const entry = { verb: 'added', subject: 'page', subjectId: id, title: id, visibility: 'public' }
        await db.activity.createMany({ data: { id, ownerId: 'site', createdAt: now(), ...entry } })
        await db.widgetable.createMany({ data: { id } })
      })
    const padding = Array.from({ length: 3000 }, (_, n) => ({
      key: `${n} `.repeat(50),
      failures: 1,
      resetsAt: new Date(),
    }))
    await store.write(({ db }) => db.throttle.createMany({ data: padding }))
    let file: string | undefined
    const backingUp = backupOf(from).then((written) => (file = written))
    let writes = 0
    while (!file) await addToFirstAndLastTable(`pair-${writes++}`)

    await restoreBackup(to, await backingUp)
    const { db } = await openTestStore(to)
    expect(await db.widgetable.count({ where: { id: { startsWith: 'pair-' } } })).toBe(await db.activity.count())
    expect(await db.activity.count()).toBeLessThan(writes)
  })

  it('replaces a site in use only when forced, and keeps what it replaces', async () => {
    const [from, to] = [await databases.place('sqlite'), await databases.place(dialect)]
    await makeSmallSite(from, 'ann', { 'config.yml': 'new' })
    await makeSmallSite(to, 'bob', { 'widgets/old/definition.yml': 'old' })
    const file = await backupOf(from)
    await expect(restoreBackup(to, file)).rejects.toThrow('The site is not empty (it has users). Use --force')
    expect(await usernames(to)).toEqual(['bob'])

    const { kept } = await restoreBackup(to, file, { force: true })
    expect(await usernames(to)).toEqual(['ann'])
    expect(filesIn(to.folder, OWN)).toEqual({ 'config.yml': 'new' })
    expect(filesIn(kept.at(-1) as string)).toEqual({ 'widgets/old/definition.yml': 'old' })
    expect(kept).toHaveLength(dialect === 'sqlite' ? 2 : 1)
  })

  it('is not restored beside a running server, even when forced', async () => {
    const place = await databases.place(dialect)
    await makeSmallSite(place, 'ann')
    const file = await backupOf(place)
    await openTestStore(place)
    await expect(restoreBackup(place, file, { force: true })).rejects.toThrow('The site is in use. Stop its servers')
  })

  it('changes nothing when its rows do not fit together', async () => {
    const place = await databases.place(dialect)
    await makeSmallSite(place, 'ann', { 'config.yml': 'kept' })
    const file = await backupOf(place)
    writeFileSync(
      file,
      resealed(readFileSync(file), (text) => text.replace(/("table":"User".*\n).*\n/, '$1')),
    )
    await expect(restoreBackup(place, file, { force: true })).rejects.toThrow(/^Nothing was restored\. .*Owner/)
    expect(await usernames(place)).toEqual(['ann'])
    expect(filesIn(place.folder, /^(?!mullion\.db$|secret)/)).toEqual({ 'config.yml': 'kept' })
  })

  it("leaves an admin's other tables out, and alone", async () => {
    const place = await databases.place(dialect)
    await makeSmallSite(place, 'ann')
    await withSession(place, (session) => session.script("CREATE TABLE mine (a TEXT); INSERT INTO mine VALUES ('b')"))
    await restoreBackup(place, await backupOf(place), { force: true })
    expect(await withSession(place, (session) => session.query('SELECT * FROM mine'))).toEqual([{ a: 'b' }])
  })
})

describe('a restore', () => {
  const flip = (bytes: Buffer, at: number): Buffer => Buffer.from(bytes.map((byte, n) => (n === at ? ~byte : byte)))
  const edit = (bytes: Buffer, from: RegExp | string, to: string): Buffer =>
    gzipSync(gunzipSync(bytes).toString().replace(from, to))
  const reseal = (from: RegExp | string, to: string) => (bytes: Buffer) =>
    resealed(bytes, (text) => text.replace(from, to))

  const DAMAGE: [string, (bytes: Buffer) => Buffer | string, RegExp][] = [
    ['empty', () => '', /is not a Mullion backup/],
    ['some other text', () => 'Dear Ann,\n', /is not a Mullion backup/],
    ['some other archive', () => gzipSync('{}\n'), /is not a Mullion backup/],
    ['cut short', (bytes) => bytes.subarray(0, -40), /damaged/],
    ['with a byte flipped', (bytes) => flip(bytes, bytes.length >> 1), /damaged/],
    ['without its last line', (bytes) => edit(bytes, /\{"sha256".*\n/, ''), /is damaged: it is cut short/],
    ['with a row altered', (bytes) => edit(bytes, '"ann"', '"eve"'), /is damaged: its checksum does not match/],
    ['written twice over', (bytes) => Buffer.concat([bytes, bytes]), /is damaged: something follows its end/],
    ['with a file outside the site', reseal('"config.yml"', '"widgets/../../x"'), /line \d+ cannot be understood/],
    ['with a file that is not ours', reseal('"config.yml"', '"mullion.db"'), /line \d+ cannot be understood/],
    ['in a later format', reseal('"format":1', '"format":2'), /is from a newer version of Mullion/],
    ['of a later schema', reseal(/"\]\}\n/, '","9999-future"]}\n'), /newer version of Mullion \(migration 9999-future/],
  ]

  it.each(DAMAGE)('refuses a file that is %s, before it touches anything', async (_, damage, message) => {
    const place = await databases.place('sqlite')
    await makeSmallSite(place, 'ann', { 'config.yml': 'kept' })
    const file = await backupOf(place)
    writeFileSync(file, damage(readFileSync(file)))
    const before = filesIn(place.folder)
    await expect(restoreBackup(place, file, { force: true })).rejects.toThrow(message)
    expect(filesIn(place.folder)).toEqual(before)
  })

  it('takes an unpacked backup, into a site that has only been started', async () => {
    const [from, to] = [await databases.place('sqlite'), await databases.place('sqlite')]
    await makeSmallSite(from, 'ann')
    await withStore(to, async () => {})
    const file = await backupOf(from)
    writeFileSync(file, gunzipSync(readFileSync(file)))
    await restoreBackup(to, file)
    expect(await usernames(to)).toEqual(['ann'])
  })

  it('takes a file of the site for a sign of use only if the backup has it otherwise', async () => {
    const [from, to] = [await databases.place('sqlite'), await databases.place('sqlite')]
    await makeSmallSite(from, 'ann', { 'config.yml': 'same' })
    const file = await backupOf(from)
    writeFiles(to.folder, { 'config.yml': 'other' })
    await expect(restoreBackup(to, file)).rejects.toThrow('The site is not empty (it has config.yml)')
    writeFiles(to.folder, { 'config.yml': 'same' })
    await restoreBackup(to, file)
    expect(await usernames(to)).toEqual(['ann'])
  })

  it('sets a damaged database aside when forced', async () => {
    const place = await databases.place('sqlite')
    await makeSmallSite(place, 'ann')
    const file = await backupOf(place)
    writeFileSync(databaseFile(place.folder), 'rubble '.repeat(1000))
    await expect(restoreBackup(place, file)).rejects.toThrow(/cannot be used: file is not a database/)
    const { kept } = await restoreBackup(place, file, { force: true })
    expect(await usernames(place)).toEqual(['ann'])
    expect(readFileSync(kept[0] as string, 'utf8')).toContain('rubble')
  })
})

describe('a backup', () => {
  it('replaces an earlier one, which only its owner can read, and no other file', async () => {
    const [place, folder] = [await databases.place('sqlite'), scratchFolder()]
    await makeSmallSite(place, 'ann')
    for (const _ of ['first', 'again']) await backUp(place, join(folder, 'site.gz'))
    expect(statSync(join(folder, 'site.gz')).mode & 0o777).toBe(0o600)
    await expect(backUp(place, databaseFile(place.folder))).rejects.toThrow('exists and is not a backup')
    await expect(backUp(place, folder)).rejects.toThrow('exists and is not a backup')
    await expect(backUp(place, join(folder, 'no/site.gz'))).rejects.toThrow(/No backup was written .*no such file/)
    expect(readdirSync(folder)).toEqual(['site.gz'])
  })

  it('follows a linked widget, but not a link in a circle', async () => {
    const [from, to, elsewhere] = [await databases.place('sqlite'), await databases.place('sqlite'), scratchFolder()]
    await makeSmallSite(from, 'ann', { 'widgets/README': 'ours' })
    writeFiles(elsewhere, { 'definition.yml': 'name: Tide' })
    symlinkSync(elsewhere, join(from.folder, 'widgets/tide'))
    symlinkSync(from.folder, join(elsewhere, 'site'))
    await restoreBackup(to, await backupOf(from))
    expect(filesIn(to.folder, OWN)).toEqual({ 'widgets/README': 'ours', 'widgets/tide/definition.yml': 'name: Tide' })
  })

  it.each(DIALECTS)('makes no site where %s has none', async (dialect) => {
    const place = await databases.place(dialect)
    await expect(backupOf(place)).rejects.toThrow('There is no site to back up')
    expect(readdirSync(place.folder)).toEqual([])
  })
})

/** Altered, with a checksum to match. */
function resealed(bytes: Buffer, alter: (text: string) => string): Buffer {
  const text = alter(gunzipSync(bytes).toString()).replace(/\{"sha256".*\n/, '')
  return gzipSync(`${text}{"sha256":"${createHash('sha256').update(text).digest('hex')}"}\n`)
}
