import { createHash, type Hash } from 'node:crypto'
import { createReadStream, existsSync } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { readHeader, readParts } from './archive.js'
import { type Contents, type Header, tally } from './format.js'
import { listSiteFiles } from './site-files.js'

export interface Inspection {
  header: Header
  contents: Contents
  /** Of each file, by its path. */
  digests: Map<string, string>
}

/** Reads the whole backup, and throws if it is damaged. */
export async function inspectBackup(file: string): Promise<Inspection> {
  const header = await readHeader(file)
  const contents: Contents = { rows: 0, files: 0, withKey: false }
  const hashes = new Map<string, Hash>()
  let current = ''
  for await (const part of readParts(file)) {
    tally(contents, part)
    if ('file' in part) {
      current = part.file
      hashes.set(current, createHash('sha256'))
    } else if ('piece' in part) hashes.get(current)?.update(part.piece, 'base64')
  }
  return { header, contents, digests: new Map([...hashes].map(([path, hash]) => [path, hash.digest('hex')])) }
}

/** One of the site's own files that the backup lacks or has otherwise. The key does not count: it is made unasked. */
export async function fileInTheWay(folder: string, { digests }: Inspection): Promise<string | undefined> {
  for (const path of existsSync(folder) ? listSiteFiles(folder) : []) {
    const hash = createHash('sha256')
    await pipeline(createReadStream(join(folder, path)), hash)
    if (hash.digest('hex') !== digests.get(path)) return path
  }
  return undefined
}
