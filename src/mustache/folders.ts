import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { PartialSource } from './partials.js'

const EXTENSION = '.mustache'
const NO_SUCH_FILE = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG'])

/** Reads `NAME.mustache`, or `NAME`, from the first folder that has it. Nothing outside the folders is ever read. */
export function folderPartials(
  folders: readonly string[],
  decode: (bytes: Buffer, file: string) => string = decodeUnicode,
): PartialSource {
  return {
    read(name) {
      if (name.includes('\0') || isAbsolute(name)) return undefined
      for (const folder of folders) {
        for (const file of [join(folder, name + EXTENSION), join(folder, name)]) {
          const real = realFileInside(folder, file)
          if (real) return { source: decode(readFileSync(real), file), file }
        }
      }
      return undefined
    },
    list: () => folders.flatMap(namesIn),
  }
}

function realFileInside(folder: string, file: string): string | undefined {
  if (!isInside(resolve(folder), resolve(file))) return undefined
  try {
    const real = realpathSync(file)
    return isInside(realpathSync(folder), real) && statSync(real).isFile() ? real : undefined
  } catch (error) {
    if (NO_SUCH_FILE.has((error as NodeJS.ErrnoException).code ?? '')) return undefined
    throw error
  }
}

/** Hidden files count as outside: `..` starts with a dot, and so does `.env`. */
function isInside(folder: string, file: string): boolean {
  const path = relative(folder, file)
  return !isAbsolute(path) && !path.split(sep).some((part) => part.startsWith('.'))
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith(EXTENSION))
      .map((file) => file.slice(0, -EXTENSION.length).replaceAll(sep, '/'))
  } catch {
    // A folder that cannot be listed only costs a suggestion.
    return []
  }
}

function decodeUnicode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2)
  return new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8').decode(bytes)
}
