import { type Log, loadCatalog, versionOf } from './load.js'
import type { Catalog } from './types.js'

const INTERVAL_MS = 300

/**
 * Loads the catalogue again whenever one of its files changes, until the returned function is called. It compares
 * time stamps, because file events miss folders that are made later, symbolic links and mounted volumes.
 */
export function watchCatalog(folder: string, log: Log, onChange: (catalog: Catalog) => void): () => void {
  let seen = versionOf(folder)
  let watching = true
  const timer = setTimeout(look, INTERVAL_MS).unref()

  async function look(): Promise<void> {
    try {
      const version = versionOf(folder)
      if (version === seen) return
      seen = version
      const catalog = await loadCatalog(folder, log)
      if (watching) onChange(catalog)
    } catch (error) {
      log.error({ err: error }, 'The widgets could not be reloaded.')
    } finally {
      if (watching) timer.refresh()
    }
  }

  return () => {
    watching = false
    clearTimeout(timer)
  }
}
