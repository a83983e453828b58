import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, it } from 'vitest'
import { runCommand } from '../support/command.js'
import { freePort } from '../support/postgres.js'
import { scratchFolder, useDatabases } from '../support/stores.js'
import { withStore } from './contents.js'
import { addToHome, addUser, serve, startSource } from './processes.js'

const databases = useDatabases()

async function expectRefusedStart(env: Record<string, string>, args: string[], words: string): Promise<string> {
  const { code, stderr } = await runCommand(['serve', ...args], { env: { MULLION_DATA: scratchFolder(), ...env } })
  expect(stderr).toMatch(/^error: .*\n$/)
  expect(stderr).toContain(words)
  expect(code).toBe(1)
  return stderr
}

it.each([
  ['MULLION_URL', 'example.org/portal'],
  ['MULLION_SECRET_KEY', 'hunter2'],
  ['DATABASE_URL', 'mysql://ann:hunter2@127.0.0.1/site'],
])('stops at a bad %s with one line that names it, and not its secret', async (name, value) => {
  expect(await expectRefusedStart({ [name]: value }, [], name)).not.toContain('hunter2')
})

it('says in one line that PostgreSQL is not there', async () => {
  const address = `127.0.0.1:${await freePort()}`
  const said = await expectRefusedStart({ DATABASE_URL: `postgresql://ann:hunter2@${address}/site` }, [], address)
  expect(said).not.toContain('hunter2')
})

it('says in one line that its port is taken', async () => {
  const { port } = new URL(await startSource(() => {}))
  await expectRefusedStart({}, ['--port', port], `Port ${port} on 127.0.0.1 is taken`)
})

it('says in one line that its folder cannot be made', async () => {
  const file = join(scratchFolder(), 'a-file')
  writeFileSync(file, '')
  await expectRefusedStart({ MULLION_DATA: join(file, 'site') }, [], `${file}/site`)
})

it('logs JSON with a request id on each request, and no secret even at debug', async () => {
  const place = await databases.place('postgresql')
  const secrets = { MULLION_SECRET_KEY: 'key-'.repeat(10), MULLION_METRICS_TOKEN: 'metrics-token' }
  const server = await serve(place, { ...secrets, MULLION_LOG_LEVEL: 'debug', MULLION_FETCH_ALLOW: '127.0.0.1' })
  const setup = new URL(await setupLinkOf(server.output))
  const greeting = server.output.stdout.length
  await server.visitor.get(setup.pathname + setup.search)

  const token = await addUser(place, 'admin')
  const admin = server.as(token)
  const password = 'a long enough password'
  await admin.api('POST', '/users', { username: 'ann', password })
  const cookie = (await server.visitor.post('/login', { username: 'ann', password })).headers.get('set-cookie')
  await server.visitor.post('/login', { username: password, password: 'ann' })
  const source = await startSource((_, response) => response.writeHead(500).end())
  const widget = await addToHome(admin, 'json', { url: `${source}/?key=query-secret`, secret: 'header-secret' })
  await admin.api('GET', `/widgetables/home/widgets/${widget}/data`)
  await server.visitor.get('/metrics', { authorization: 'Bearer metrics-token' })
  const missing = await admin.get('/nowhere')
  await server.stop()

  const logged = server.output.stdout.slice(greeting)
  const entries = logged
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
  const ids = entries.filter(({ msg }) => msg === 'request').map(({ reqId }) => reqId)
  expect(new Set(ids).size).toBe(8)
  expect(entries).toContainEqual(
    expect.objectContaining({
      reqId: missing.headers.get('x-request-id'),
      path: '/nowhere',
      status: 404,
      user: 'admin',
    }),
  )
  const typed = [password, 'query-secret', 'header-secret', ...Object.values(secrets)]
  const issued = [token, `${cookie}`, setup.href].map((text) => text.match(/[\w-]{43}/)?.[0] as string)
  for (const secret of [...typed, ...issued, new URL(place.databaseUrl as string).password]) {
    expect(secret).toBeTruthy()
    expect(logged + server.output.stderr).not.toContain(secret)
  }
})

it('on SIGTERM takes no new request, finishes the open one and exits with 0', async () => {
  const place = await databases.place('sqlite')
  const token = await addUser(place, 'admin')
  const server = await serve(place)
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json', expect: '100-continue' }
  const open = request(`${server.url}/api/v1/groups`, { method: 'POST', headers })
  await once(open, 'continue')

  const exited = server.stop('SIGTERM')
  await expect.poll(() => server.visitor.get('/healthz').catch(() => 'refused')).toBe('refused')
  const [response] = await once(open.end(JSON.stringify({ name: 'late', title: 'Late' })), 'response')
  expect([response.statusCode, JSON.parse(await text(response)).title]).toEqual([201, 'Late'])
  expect(await exited).toBe(0)
  expect(await withStore(place, ({ db }) => db.group.count())).toBe(1)
})

async function setupLinkOf(output: { stdout: string }): Promise<string> {
  await expect.poll(() => output.stdout).toMatch(/one-time link: \S+\n/)
  return output.stdout.match(/one-time link: (\S+)/)?.[1] as string
}
