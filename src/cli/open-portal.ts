import { type Logger, pino } from 'pino'
import { loadCatalog } from '../catalog/load.js'
import { createFetcher } from '../outside/fetcher.js'
import { loadBundles } from '../render/bundles.js'
import type { Portal, Settings } from '../render/portal.js'
import { openStore } from '../store/open.js'
import { loadSecrets } from '../store/secrets.js'
import { createUrls } from '../urls.js'
import { readSettings } from './settings.js'

/** Opens the site that the environment names for the length of one command, which logs nothing. */
export async function withPortal<T>(work: (portal: Portal) => Promise<T>): Promise<T> {
  const portal = await openPortal(readSettings(), pino({ level: 'silent' }))
  try {
    return await work(portal)
  } finally {
    await closePortal(portal)
  }
}

export async function openPortal(settings: Settings, log: Logger, clock?: () => number): Promise<Portal> {
  const { folder, databaseUrl, cacheBytes } = settings
  const store = await openStore({ folder, databaseUrl, cacheBytes, log, clock })
  try {
    return {
      store,
      secrets: loadSecrets(folder, settings.secretKey),
      catalog: await loadCatalog(folder, log),
      bundles: loadBundles(),
      fetcher: createFetcher({ store, allow: settings.fetchAllow, log }),
      url: createUrls(settings.publicUrl, settings.assetUrl),
      log,
      settings,
    }
  } catch (error) {
    await store.close()
    throw error
  }
}

export async function closePortal({ fetcher, store }: Portal): Promise<void> {
  await fetcher.close()
  await store.close()
}
