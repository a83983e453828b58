import { afterAll, expect, test } from 'vitest'
import { runCommand } from '../support/command.js'
import { startSite } from '../support/site.js'

const site = await startSite()
afterAll(site.close)
const env = { MULLION_DATA: site.folder }
const signIn = (username: string, password: string) => site.visitor.api('POST', '/tokens', { username, password })

test('adds an admin beside a running server, from a file as Windows saves it', async () => {
  const input = Buffer.from('\ufeffpass phrase é \r\n', 'utf16le')
  const added = await runCommand(['user', 'add', 'Amara', '--admin', '--password-stdin'], { env, input })
  expect(added).toEqual({
    code: 0,
    stdout: 'Added amara as a site admin.\n',
    stderr: expect.stringContaining('ends with a space'),
  })
  expect((await signIn('amara', 'pass phrase é ')).status).toBe(201)
})

test('resets a lost password, which ends the sign-ins that the server knew', async () => {
  const mei = await site.user('mei')
  expect((await mei.api('GET', '/me')).status).toBe(200)
  await runCommand(['user', 'reset-password', 'mei', '--password-stdin'], { env, input: 'a new pass phrase\n' })
  await expect.poll(async () => (await mei.api('GET', '/me')).status).toBe(401)
  expect((await signIn('mei', 'a new pass phrase')).status).toBe(201)
})

test.each([
  ['add kim --password-stdin', 'short\n', /password: Use at least 8 characters/],
  ['add kim', 'a long pass phrase\n', /Use --password-stdin/],
  ['reset-password kim --password-stdin', 'a long pass phrase\n', /no user named “kim”/],
])('`user %s` with %j fails with one line', async (line, input, reason) => {
  const { code, stderr } = await runCommand(['user', ...line.split(' ')], { env, input })
  expect([code, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(reason)]])
})
