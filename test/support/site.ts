import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pino } from 'pino'
import { startSignIn } from '../../src/accounts/sign-ins.js'
import { createUser } from '../../src/accounts/users.js'
import { findViewer, VISITOR, type Viewer } from '../../src/accounts/viewer.js'
import { closePortal, openPortal } from '../../src/cli/open-portal.js'
import { readSettings } from '../../src/cli/settings.js'
import type { Settings } from '../../src/render/portal.js'
import { buildApp } from '../../src/web/app.js'
import { type Client, createClient } from './client.js'
import { writeFiles } from './files.js'
import { freePort } from './postgres.js'

export { writeFiles }

export interface SiteOptions {
  /** `{port}` in a value is the port that the site listens on. */
  env?: Record<string, string>
  settings?: Partial<Settings>
  /** Written into the site's folder first, by path. */
  files?: Record<string, string | Buffer>
  clock?: () => number
  /** Places the default widgets, as `serve` does. Without it every widgetable starts empty. */
  starter?: boolean
}

export type TestUser = Client & { id: string; username: string; viewer(): Promise<Viewer> }
export type Site = Awaited<ReturnType<typeof startSite>>

/** The real app on a new SQLite database, listening on loopback. */
export async function startSite({ env = {}, settings, files = {}, clock, starter }: SiteOptions = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'mullion-site-'))
  writeFiles(folder, files)
  const port = await freePort()
  const variables = Object.fromEntries(
    Object.entries(env).map(([name, value]) => [name, value.replace('{port}', `${port}`)]),
  )
  const origin = `http://127.0.0.1:${port}`

  // biome-ignore lint/suspicious/noExplicitAny: log lines are free-form JSON
  const logs: any[] = []
  const write = (line: string) => {
    const entry = JSON.parse(line)
    logs.push(entry)
    if (entry.msg === 'The request failed.') console.error(entry.err?.stack)
  }
  const read = readSettings({ MULLION_DATA: folder, ...variables }, origin)
  // A busy test machine must not turn widgets into placeholders.
  const portal = await openPortal({ ...read, patienceMs: 10_000, ...settings }, pino({}, { write }), clock)
  if (starter) await (await import('../../src/editing/starter.js')).placeStarterWidgets(portal)
  const routes: { method: string; url: string }[] = []
  const app = await buildApp(
    portal,
    ({ method, url }) => void routes.push(...[method].flat().map((each) => ({ method: each, url }))),
  )
  await app.listen({ host: '127.0.0.1', port })
  const { store } = portal
  const url = origin + portal.url.base

  /** A new user, signed in. They have no password unless one is given, since hashing is slow. */
  async function user(
    username: string,
    options: { admin?: boolean; displayName?: string; password?: string } = {},
  ): Promise<TestUser> {
    const { id } = await createUser(store, { username, ...options })
    const client = createClient(url, await startSignIn(store, id, 'browser', 'Test'))
    return { ...client, id, username, viewer: () => findViewer(store, id) }
  }

  async function close() {
    const closed = app.close()
    app.server.closeAllConnections()
    await closed
    await closePortal(portal)
    rmSync(folder, { recursive: true, force: true })
  }

  return {
    url,
    folder,
    portal,
    store,
    app,
    routes,
    logs,
    visitor: { ...createClient(url), viewer: async () => VISITOR },
    user,
    close,
  }
}
