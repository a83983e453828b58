import { readFileSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, it, onTestFinished } from 'vitest'
import { databaseFile } from '../../src/store/sqlite/file.js'
import { type Answer, createClient } from '../support/client.js'
import { BIN, runCommand, startCommand } from '../support/command.js'
import { freePort, runSql } from '../support/postgres.js'
import { scratchFolder, useDatabases } from '../support/stores.js'
import { filesIn } from './contents.js'
import { addToHome, addUser, editHome, envOf, retitle, serve, titlesAtHome } from './processes.js'

const databases = useDatabases()

/** The kernel refuses this process any write past so many bytes of a file, as a full disk does, and even for root. */
function withRoomFor(bytes: number): string[] {
  return ['sh', '-c', `ulimit -f ${bytes / 512} && exec "$@"`, 'sh', process.execPath, BIN]
}

function unavailable(words: string): object {
  return { status: 503, body: { error: { code: 'unavailable', message: expect.stringContaining(words) } } }
}

it('a full disk refuses edits and keeps pages up, and edits go on once there is room', async () => {
  const place = await databases.place('sqlite')
  const token = await addUser(place, 'admin')
  const server = await serve(place, {}, withRoomFor(2 ** 20))
  const admin = server.as(token)
  const note = await addToHome(admin, 'note')

  let saved = 0
  let answer: Answer
  do answer = await editHome(admin, retitle(note, `Title ${saved + 1}`))
  while (answer.status === 200 && ++saved < 500)
  expect(answer).toMatchObject(unavailable('disk is full'))
  expect((await titlesAtHome(admin))[note]).toBe(`Title ${saved}`)
  expect((await server.visitor.get('/')).status).toBe(200)

  const outsider = new Sqlite(databaseFile(place.folder))
  outsider.pragma('wal_checkpoint(TRUNCATE)')
  expect(outsider.pragma('integrity_check', { simple: true })).toBe('ok')
  outsider.close()
  expect((await editHome(admin, retitle(note, 'Room again'))).status).toBe(200)
  expect((await titlesAtHome(admin))[note]).toBe('Room again')
})

it('a log that fills its disk stops no request, and goes on once there is room', async () => {
  const [place, port, log] = [await databases.place('sqlite'), await freePort(), join(scratchFolder(), 'log')]
  // Room for the megabyte that the log holds back, and for what follows it.
  const via = ['sh', '-c', 'exec "$@" >> "$0"', log, ...withRoomFor(2 ** 21)]
  const { child, exited } = startCommand(['serve', '--port', `${port}`], { env: envOf(place), via })
  onTestFinished(() => void child.kill('SIGKILL'))
  await expect.poll(() => readFileSync(log, 'utf8'), { timeout: 50_000 }).toContain('one-time link')

  const visitor = createClient(`http://127.0.0.1:${port}`)
  const miss = async (name: string) => expect((await visitor.api('GET', `/${name.repeat(2000)}`)).status).toBe(404)
  truncateSync(log, 2 ** 22)
  for (let request = 0; request < 150; request++) await miss('full')
  truncateSync(log, 0)
  for (const name of ['lost', 'room']) await miss(name)
  child.kill('SIGTERM')
  expect(await exited).toBe(0)
  expect(readFileSync(log, 'utf8').includes('room'.repeat(2000))).toBe(true)
})

it('a backup that fills its disk fails in one line, and spares the one before it', async () => {
  const [place, folder] = [await databases.place('postgresql'), scratchFolder()]
  await addUser(place, 'admin')
  const [args, env] = [['backup', `${folder}/site.gz`], envOf(place)]
  await runCommand(args, { env })
  const before = filesIn(folder)
  const result = await runCommand(args, { env, via: withRoomFor(512) })
  expect(result).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^error: No backup was written .*\n$/),
  })
  expect(Object.keys(before)).toEqual(['site.gz'])
  expect(filesIn(folder)).toEqual(before)
})

it('a disk that takes no writes stops a start with one line', async () => {
  const result = await runCommand(['serve'], { env: envOf(await databases.place('sqlite')), via: withRoomFor(0) })
  expect(result).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^error: .*mullion\.db cannot be used: .*\n$/),
  })
})

it('a read-only PostgreSQL refuses edits and keeps pages up, until it can be written again', async () => {
  const place = await databases.place('postgresql')
  const token = await addUser(place, 'admin')
  const server = await serve(place)
  const admin = server.as(token)
  const note = await addToHome(admin, 'note', { title: 'Kept' })
  const setReadOnly = async (state: 'on' | 'off'): Promise<void> => {
    const url = place.databaseUrl as string
    await runSql(url, `ALTER SYSTEM SET default_transaction_read_only = ${state}`)
    await runSql(url, 'SELECT pg_reload_conf()')
    await expect.poll(() => runSql(url, 'SHOW transaction_read_only')).toEqual([{ transaction_read_only: state }])
  }

  await setReadOnly('on')
  expect(await editHome(admin, retitle(note, 'Never saved'))).toMatchObject(unavailable('read-only'))
  expect((await titlesAtHome(admin))[note]).toBe('Kept')
  expect((await server.visitor.get('/')).status).toBe(200)
  await setReadOnly('off')
  expect((await editHome(admin, retitle(note, 'Saved'))).status).toBe(200)
})

it('a locked SQLite file keeps pages up, turns away the edits that would pile up, and saves none', async () => {
  const place = await databases.place('sqlite')
  const token = await addUser(place, 'admin')
  const server = await serve(place)
  const admin = server.as(token)
  const note = await addToHome(admin, 'note', { title: 'Kept' })
  const outsider = new Sqlite(databaseFile(place.folder))
  onTestFinished(() => void outsider.close())

  outsider.exec('BEGIN IMMEDIATE')
  const flood = await Promise.all(Array.from({ length: 700 }, (_, n) => editHome(admin, retitle(note, `Edit ${n}`))))
  expect(new Set(flood.map(({ status, headers }) => `${status} ${headers.has('retry-after')}`))).toEqual(
    new Set(['503 true']),
  )
  expect(flood).toContainEqual(expect.objectContaining({ text: expect.stringContaining('too busy') }))
  expect(flood).toContainEqual(expect.objectContaining({ text: expect.stringContaining('has locked the database') }))
  expect((await server.visitor.get('/')).status).toBe(200)

  outsider.exec('ROLLBACK')
  expect((await titlesAtHome(admin))[note]).toBe('Kept')
  expect((await editHome(admin, retitle(note, 'Saved'))).status).toBe(200)
})
