import { createHash } from 'node:crypto'
import { realpathSync } from 'node:fs'
import { sep } from 'node:path'
import { START } from '../../text/file-error.js'
import { lazily } from '../../text/lazy.js'
import { FileError } from '../../text/yaml.js'
import { type Files, readBytes, type SourceFile } from '../files.js'
import type { Asset } from '../types.js'

const LARGEST_MB = 10

const mime = lazily((require): typeof import('mime-types') => require('mime-types'))

/** The files of assets/, under one hash of them all, so that they can refer to each other by name. */
export function readAssets(files: Files): { hash: string; assets: Map<string, Asset> } {
  const assets = new Map<string, Asset>()
  for (const [name, file] of files) {
    requireInside(name, file)
    const type = mime().contentType(name.slice(name.lastIndexOf('.'))) || 'application/octet-stream'
    assets.set(name, { body: readBytes(file, LARGEST_MB), type })
  }
  return { hash: hashOf([...assets].flatMap(([name, { body }]) => [name, body])), assets }
}

export function hashOf(parts: (string | Buffer)[]): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(`${part.length} `).update(part)
  return hash.digest('hex').slice(0, 12)
}

/** Assets are public, so a symbolic link must not make one of a controller, or of the site's key. */
function requireInside(name: string, { path }: SourceFile): void {
  const widget = realpathSync(path.slice(0, -`/assets/${name}`.length))
  if (realpathSync(path).startsWith(`${widget}${sep}assets${sep}`)) return
  throw new FileError(
    path,
    START,
    'This is a link that leads out of assets/.',
    'Put a copy of the file here.',
    'asset-link',
  )
}
