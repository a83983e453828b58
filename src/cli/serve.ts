import closeWithGrace from 'close-with-grace'
import { setupLink } from '../accounts/links.js'
import { readSite } from '../accounts/site.js'
import { placeStarterWidgets } from '../editing/starter.js'
import { createLog } from '../operations/log.js'
import { startPruning } from '../operations/pruning.js'
import type { Portal, Settings } from '../render/portal.js'
import { checkSecretKey } from '../store/key-check.js'
import { type App, buildApp } from '../web/app.js'
import { closePortal, openPortal } from './open-portal.js'
import { findMisspelt, readSettings } from './settings.js'

interface ServeOptions {
  port: number
  host: string
  demo?: boolean
  dev?: boolean
}

const GRACE_MS = 20_000
const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/

export async function serve(options: ServeOptions): Promise<void> {
  const settings = settingsFor(options)
  const log = createLog(settings.logLevel)
  for (const warning of findMisspelt()) log.warn(warning)
  if (settings.demo) await (await import('./make-demo.js')).makeDemo(settings, log)
  const portal = await openPortal(settings, log)
  if (settings.demo && !(await readSite(portal.store)).sample) {
    throw new Error(
      `${settings.folder} holds a site that is not the sample. Move it, or set MULLION_DATA to another folder.`,
    )
  }
  await checkSecretKey(portal.store, portal.secrets, portal.log)
  await placeStarterWidgets(portal)

  const app = await buildApp(portal)
  await listen(app, options)
  const stopPruning = startPruning(portal)
  const stopWatching = settings.dev ? await reloadWidgets(portal) : undefined
  closeWithGrace({ delay: GRACE_MS, logger: portal.log, skip: ['unhandledRejection'] }, async ({ err }) => {
    if (err) portal.log.fatal({ err }, 'Stopping after an uncaught exception.')
    stopPruning()
    stopWatching?.()
    await finishRequests(app)
    await closePortal(portal)
  })
  // A promise that a widget's code forgot to await must not stop the site.
  process.on('unhandledRejection', (err) => portal.log.error({ err }, 'A promise was rejected and nothing handled it.'))
  await greet(portal)
}

function settingsFor({ host, port, demo = false, dev = false }: ServeOptions): Settings {
  const reachable = host === '0.0.0.0' || host === '::' ? 'localhost' : host.includes(':') ? `[${host}]` : host
  const ownUrl = `http://${reachable}:${port}`
  const settings = { ...readSettings(process.env, ownUrl), dev }
  if (!demo) return settings

  if (!LOOPBACK.test(host))
    throw new Error('The demo lets anyone sign in as its admin, so it listens on loopback only. Leave out --host.')
  return {
    ...settings,
    demo,
    folder: `${settings.folder}-demo`,
    databaseUrl: undefined,
    publicUrl: ownUrl,
    oidc: undefined,
  }
}

async function listen(app: App, { host, port }: ServeOptions): Promise<void> {
  await app.ready()
  try {
    await app.listen({ host, port })
  } catch (cause) {
    const reasons: Record<string, string> = {
      EADDRINUSE: `Port ${port} on ${host} is taken. Stop what uses it, or choose another with --port.`,
      EACCES: `This user may not listen on port ${port}. Choose one above 1023 with --port.`,
    }
    const { code = '', message } = cause as NodeJS.ErrnoException
    throw new Error(reasons[code] ?? `Cannot listen on --host ${host}: ${message}`, { cause })
  }
}

/** A kept-alive connection whose request was open would otherwise hold the server until it times out. */
async function finishRequests(app: App): Promise<void> {
  const sweep = setInterval(() => app.server.closeIdleConnections(), 50)
  await app.close()
  clearInterval(sweep)
}

async function reloadWidgets(portal: Portal): Promise<() => void> {
  const { watchCatalog } = await import('../catalog/watch.js')
  return watchCatalog(portal.settings.folder, portal.log, (catalog) => {
    portal.catalog = catalog
  })
}

async function greet({ store, url, settings }: Portal): Promise<void> {
  const setup = await setupLink(store)
  console.log(`Mullion is running at ${url.absolute('/')}`)
  if (setup) console.log(`Create the first admin with this one-time link: ${url.absolute(setup)}`)
  if (settings.demo)
    console.log(`This is sample data, kept in ${settings.folder}. Sign in with one click: ${url.absolute('/login')}`)
  if (settings.dev) console.log(`The widget workbench is at ${url.absolute('/workbench')}`)
}
