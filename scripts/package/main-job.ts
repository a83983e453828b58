import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { type Client, createClient } from '../../test/support/client.js'
import { writeFiles } from '../../test/support/files.js'
import { freePort } from '../../test/support/postgres.js'

const PASSWORD = 'a long enough password'

const OWN_WIDGET = {
  'definition.yml': 'name: Tide\noptions:\n  - { name: metres, description: The height, type: integer, default: 2 }\n',
  'default.mustache': '<p class="tide">High water is {{centimetres}} cm</p>\n',
  'style.css': '.tide { color: teal }\n',
  'client.ts': 'export function init(element: HTMLElement): void {\n  element.title = "Tide"\n}\n',
  'controller.ts': `import { defineWidget, type LoadContext } from 'mullion/widget'
export default defineWidget({
  load: ({ options }: LoadContext<{ metres: number }>) => ({ centimetres: options.metres * 100 }),
})
`,
}

/** An admin places a default, a member changes it for themselves, and both changes outlive a restart. */
export async function doMainJob(project: string): Promise<void> {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(MULLION_|DATABASE_URL$)/.test(name))
  const options = { cwd: project, env: Object.fromEntries(inherited) }
  const mullion = (...args: string[]): unknown =>
    execFileSync('npx', ['--no', 'mullion', ...args], { ...options, input: PASSWORD })
  writeFiles(join(project, 'data/widgets/tide'), OWN_WIDGET)
  mullion('user', 'add', 'admin', '--admin', '--password-stdin')

  await whileServing(options, async (url) => {
    const admin = await signIn(url, 'admin')
    await admin.api('POST', '/users', { username: 'member', password: PASSWORD })
    const [id] = await editHome(admin, 'site', { op: 'add', name: 'tide', slot: 'main' })
    await editHome(await signIn(url, 'member'), 'user', { op: 'configure', id, options: { metres: 5 } })
    await editHome(admin, 'site', { op: 'configure', id, options: { title: 'At the harbour' } })
    for (const path of ['/', '/?edit=site', '/dashboard', '/people/admin', '/api']) await openWhole(admin, path)
  })
  mullion('backup', 'site.gz')
  mullion('restore', '--force', 'site.gz')

  await whileServing(options, async (url) => {
    assert.match(await openWhole(createClient(url), '/'), /At the harbour.*High water is 200 cm/s)
    assert.match(await openWhole(await signIn(url, 'member'), '/'), /At the harbour.*High water is 500 cm/s)
  })
}

async function whileServing(options: object, work: (url: string) => Promise<void>): Promise<void> {
  const port = await freePort()
  // npx passes no signal on, so it gets a process group, and the whole group is ended.
  const server = spawn('npx', ['--no', 'mullion', 'serve', '--port', `${port}`], {
    ...options,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const ended = once(server, 'close')
  const complaints: string[] = []
  try {
    await new Promise((resolve, reject) => {
      createInterface(server.stdout).on('line', (line) => {
        if (line.startsWith('Mullion is running')) resolve(line)
        if (/^\{"level":[456]0/.test(line)) complaints.push(line)
      })
      ended.then(() => reject(new Error('The server did not start.')))
    })
    await work(`http://127.0.0.1:${port}`)
    assert.deepEqual(complaints, [])
  } finally {
    if (server.exitCode === null) process.kill(-(server.pid as number), 'SIGTERM')
    await ended
  }
}

async function signIn(url: string, username: string): Promise<Client> {
  const { body } = await createClient(url).api('POST', '/tokens', { username, password: PASSWORD })
  return createClient(url, body.token)
}

async function editHome(client: Client, layer: string, edit: object): Promise<string[]> {
  const { status, text, body } = await client.api('POST', '/widgetables/home/edits', { layer, edits: [edit] })
  assert.equal(status, 200, text)
  return body.added
}

/** The page, once it and every style and script that it names have been served. */
async function openWhole(client: Client, path: string): Promise<string> {
  const { status, text } = await client.get(path)
  const assets = text.match(/(?<=")\/assets\/[^"]+/g) ?? []
  assert.ok(status === 200 && assets.length > 0, `${path} answered ${status}.`)
  for (const asset of assets) assert.equal((await client.get(asset)).status, 200, asset)
  return text
}
