import { mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { loadCatalog } from '../../catalog/load.js'
import { loadBundles } from '../../render/bundles.js'
import { readSettings } from '../settings.js'

export async function exportAssets(folder: string): Promise<void> {
  const catalog = await loadCatalog(readSettings().folder)
  const assets = new Map([...loadBundles().assets, ...catalog.assets])
  try {
    for (const [key, { body }] of assets) writeWhole(join(folder, key), body)
  } catch (cause) {
    throw new Error(`Cannot write to ${folder}: ${(cause as Error).message}`, { cause })
  }
  for (const name of catalog.broken.keys())
    console.error(`Left out ${name}, which is broken. See "mullion widget check".`)
  console.log(`Wrote ${assets.size} files to ${folder}. Set MULLION_ASSET_URL to the address that serves this folder.`)
}

/** These are cached for good, so a web server must never find one half written. */
function writeWhole(path: string, body: Buffer): void {
  const draft = `${path}.${process.pid}.draft`
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(draft, body)
  renameSync(draft, path)
}
