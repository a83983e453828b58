import { readdirSync, readFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import type { Asset } from '../catalog/types.js'
import { PACKAGE_ROOT } from '../package-root.js'
import { digest } from './fingerprint.js'

/** The app's own built scripts, styles and icons. */
export interface Bundles {
  /** By content-hashed key. */
  assets: ReadonlyMap<string, Asset>
  /** From a file's name, such as `edit.js`, to its key. */
  keys: Record<string, string>
  /** Inline SVG, by Lucide name. */
  icons: Record<string, string>
}

const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
}

export function loadBundles(): Bundles {
  const folder = join(PACKAGE_ROOT, 'public', 'built')
  const assets = new Map<string, Asset>()
  const keys: Record<string, string> = {}
  for (const file of readdirSync(folder)) {
    const { name, ext } = parse(file)
    const type = TYPES[ext]
    if (!type) continue
    const body = readFileSync(join(folder, file))
    const key = `${name}-${digest(body).slice(0, 12)}${ext}`
    keys[file] = key
    assets.set(key, { body, type })
  }
  return { assets, keys, icons: JSON.parse(readFileSync(join(folder, 'icons.json'), 'utf8')) }
}
