import { createReadStream, readdirSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { type Part, SITE_FILES } from './format.js'

const PIECE_BYTES = 768 * 2 ** 10

/** The site's own files, as paths from its folder. A link is followed, since a widget may be one. */
export function listSiteFiles(folder: string): string[] {
  const list = (path: string, above: string[]): string[] => {
    const found = statSync(join(folder, path), { throwIfNoEntry: false })
    if (!found?.isDirectory()) return found?.isFile() ? [path] : []
    const real = realpathSync(join(folder, path))
    if (above.includes(real)) return []
    const names = readdirSync(real).filter((name) => name !== '.git')
    return names.sort().flatMap((name) => list(`${path}/${name}`, [...above, real]))
  }
  return SITE_FILES.flatMap((name) => list(name, [realpathSync(folder)]))
}

export async function* dumpFile(folder: string, file: string): AsyncIterable<Part> {
  if (file.includes('\\')) throw new Error(`the name ${file} has a backslash, so it could not be restored everywhere`)
  yield { file }
  for await (const bytes of createReadStream(join(folder, file), { highWaterMark: PIECE_BYTES })) {
    yield { piece: bytes.toString('base64') }
  }
}
