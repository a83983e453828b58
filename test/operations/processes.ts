import { once } from 'node:events'
import { cpSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { startSignIn } from '../../src/accounts/sign-ins.js'
import { createUser } from '../../src/accounts/users.js'
import { PACKAGE_ROOT } from '../../src/package-root.js'
import type { Location } from '../../src/store/driver.js'
import { type Answer, type Client, createClient } from '../support/client.js'
import { startServer } from '../support/command.js'
import { scratchFolder } from '../support/stores.js'
import { withStore } from './contents.js'

export function envOf({ folder, databaseUrl }: Location): Record<string, string | undefined> {
  return { MULLION_DATA: folder, DATABASE_URL: databaseUrl }
}

/** A `mullion serve` that is killed when the test ends. */
export async function serve(place: Location, env: Record<string, string> = {}, via?: string[]) {
  const server = await startServer({ ...envOf(place), ...env }, [], undefined, via)
  onTestFinished(async () => void (await server.stop('SIGKILL')))
  return { ...server, as: (token: string): Client => createClient(server.url, token) }
}

/** Gives the token of a new user, without the cost of a password. The one named `admin` is a site admin. */
export function addUser(place: Location, username: string): Promise<string> {
  return withStore(place, async (store) => {
    const { id } = await createUser(store, { username, admin: username === 'admin' })
    return startSignIn(store, id, 'token', 'Test')
  })
}

export function editHome(client: Client, ...edits: object[]): Promise<Answer> {
  return client.api('POST', '/widgetables/home/edits', { layer: 'site', edits })
}

/** Gives the new widget's id. */
export async function addToHome(client: Client, name: string, options: object = {}): Promise<string> {
  const answer = await editHome(client, { op: 'add', name, slot: 'main', options })
  expect(answer.status, answer.text).toBe(200)
  return answer.body.added[0]
}

export function retitle(id: string, title: string): object {
  return { op: 'configure', id, options: { title } }
}

export async function titlesAtHome(client: Client): Promise<Record<string, string>> {
  const { slots } = (await client.api('GET', '/widgetables/home')).body
  const widgets: { id: string; options: { title: string } }[] = slots.flatMap(({ widgets }: { widgets: [] }) => widgets)
  return Object.fromEntries(widgets.map(({ id, options }) => [id, options.title]))
}

/** A copy of the package as its next version might be: with one more migration, which `setMigration` writes. */
export function laterVersion(): { via: string[]; setMigration(sql: string): void } {
  const root = scratchFolder()
  for (const name of ['dist', 'prisma/migrations', 'package.json']) {
    cpSync(join(PACKAGE_ROOT, name), join(root, name), { recursive: true })
  }
  for (const name of ['node_modules', 'widgets', 'layouts', 'public']) {
    symlinkSync(join(PACKAGE_ROOT, name), join(root, name))
  }
  return {
    via: [process.execPath, join(root, 'dist/cli/main.js')],
    setMigration(sql) {
      for (const dialect of ['sqlite', 'postgresql']) {
        writeFileSync(join(root, 'prisma/migrations', dialect, '9999-later.sql'), sql)
      }
    },
  }
}

/** Somebody else's server, on loopback. Gives its address. */
export async function startSource(answer: RequestListener): Promise<string> {
  const source = createServer(answer).listen(0, '127.0.0.1')
  await once(source, 'listening')
  onTestFinished(() => source.close().closeAllConnections())
  return `http://127.0.0.1:${(source.address() as AddressInfo).port}`
}
