import { copyFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import type { Location } from '../../src/store/driver.js'
import { runCommand } from '../support/command.js'
import { scratchFolder, useDatabases } from '../support/stores.js'
import { filesIn, makeSmallSite } from './contents.js'
import { addToHome, addUser, envOf, serve, startSource } from './processes.js'

const databases = useDatabases()

function mullion(place: Location, ...args: string[]) {
  return runCommand(args, { env: envOf(place) })
}

it('moves a running SQLite site to PostgreSQL, with its tokens and, when asked, its secrets', async () => {
  const [from, to] = [await databases.place('sqlite'), await databases.place('postgresql')]
  const [file, env] = [join(scratchFolder(), 'site.gz'), { MULLION_FETCH_ALLOW: '127.0.0.1' }]
  const token = await addUser(from, 'admin')
  const source = await startSource(({ headers }, response) =>
    response.end(JSON.stringify({ admitted: headers.authorization === 'sesame' })),
  )
  const old = await serve(from, env)
  const widget = await addToHome(old.as(token), 'json', { url: source, secret: 'sesame', template: '{{admitted}}' })

  expect(await mullion(from, 'backup', '--with-key', file)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Wrote \d+ rows and 0 files to .*site\.gz\.\nIt holds the key for secrets/),
  })
  expect(await mullion(from, 'restore', '--force', file)).toMatchObject({
    code: 1,
    stderr: 'error: The site is in use. Stop its servers first: a restore is not safe beside them.\n',
  })
  expect((await mullion(to, 'restore', file)).stdout).toMatch(/^Restored \d+ rows .*\n.*secret\.key opens its secrets/)
  expect(statSync(join(to.folder, 'secret.key')).mode & 0o777).toBe(0o600)

  const moved = await serve(to, env)
  expect((await moved.as(token).api('GET', `/widgetables/home/widgets/${widget}/data`)).body.html).toBe('true')
})

it('leaves the key out unless asked, and says how to go on with it or without it', async () => {
  const [from, lost, found] = [{ folder: scratchFolder() }, { folder: scratchFolder() }, { folder: scratchFolder() }]
  const file = join(scratchFolder(), 'site.gz')
  await makeSmallSite(from, 'ann')
  expect((await mullion(from, 'backup', file)).stdout).toContain(`not in it. Keep a copy of ${from.folder}/secret.key`)

  copyFileSync(join(from.folder, 'secret.key'), join(found.folder, 'secret.key'))
  expect((await mullion(found, 'restore', file)).stdout).toContain('opens its secrets')

  expect((await mullion(lost, 'restore', file)).stdout).toContain("need the old site's key")
  expect(filesIn(lost.folder, /key/)).toEqual({})
  expect((await mullion(lost, 'key', 'accept')).stdout).toContain("This is now the site's key")
  expect((await mullion(lost, 'key', 'accept')).stdout).toContain('nothing was changed')
})

it('refuses a file that is not there in one line, and makes no site', async () => {
  const place = { folder: scratchFolder() }
  const { code, stderr } = await mullion(place, 'restore', join(place.folder, 'site.gz'))
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^error: .*site\.gz cannot be read: .*no such file.*\n$/)])
  expect(filesIn(place.folder)).toEqual({})
})
