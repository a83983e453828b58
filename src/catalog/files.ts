import { existsSync, readdirSync, readFileSync, type Stats, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { PACKAGE_ROOT } from '../package-root.js'
import { decodeText, EncodingError } from '../text/decode.js'
import { FileError, START } from '../text/file-error.js'
import { type Findings, noting } from './findings.js'

export interface SourceFile {
  path: string
  bundled: boolean
  /** Differs once the file has been saved again. */
  stamp: string
  bytes: number
  /** The bundled file that this one stands in for. */
  replaces?: SourceFile
}

/** By their paths below some folder, with `/` between the parts. */
export type Files = ReadonlyMap<string, SourceFile>

const DEEPEST = 8
const MOST_FILES = 2000
const MEGABYTE = 1024 * 1024
/** Hidden files, installed packages, and what editors and file managers leave behind. */
const IGNORED = /^[.#]|~$|^(node_modules|__MACOSX|Thumbs\.db|desktop\.ini)$/

/** The cascade: all under widgets/ and layouts/, where the site's file replaces the bundled one of the same path. */
export function listFiles(folder: string, findings: Findings): Files {
  const files = new Map<string, SourceFile>()
  for (const root of new Set([resolve(PACKAGE_ROOT), resolve(folder)])) {
    const bundled = root === resolve(PACKAGE_ROOT)
    for (const [key, stats] of ['widgets', 'layouts'].flatMap((top) => walk(root, top, findings))) {
      files.set(key, { ...describe(join(root, key), stats, bundled), replaces: files.get(key) })
    }
  }
  return files
}

export function siteFile(folder: string, name: string): SourceFile | undefined {
  const path = resolve(folder, name)
  return existsSync(path) ? describe(path, statSync(path), false) : undefined
}

export function within(files: Files, folder: string): Files {
  const inside = [...files].filter(([key]) => key.startsWith(`${folder}/`))
  return new Map(inside.map(([key, file]) => [key.slice(folder.length + 1), file]))
}

/** The text of a file that a person typed, in any Unicode encoding, with LF line ends. */
export function readText(file: SourceFile): string {
  try {
    return decodeText(readBytes(file, 2), { fallback: 'refuse' }).replace(/\r\n?/g, '\n')
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error
    const place = { line: error.line, column: 1 }
    throw new FileError(file.path, place, 'This line is not UTF-8 or UTF-16.', 'Save the file as UTF-8.', 'encoding')
  }
}

export function readBytes({ path, bytes }: SourceFile, megabytes: number): Buffer {
  if (bytes > megabytes * MEGABYTE) {
    throw new FileError(path, START, `This file is over ${megabytes} MB.`, 'Make it smaller.', 'too-large')
  }
  return reading(path, () => readFileSync(path))
}

function describe(path: string, { size, mtimeMs, ctimeMs }: Stats, bundled: boolean): SourceFile {
  return { path, bundled, bytes: size, stamp: `${size} ${mtimeMs} ${ctimeMs}` }
}

function walk(root: string, key: string, findings: Findings): [string, Stats][] {
  const path = join(root, key)
  const depth = key.split('/').length
  const found = noting(findings, (): [string, Stats][] => {
    const stats = reading(path, () => statSync(path, { throwIfNoEntry: false }))
    if (stats?.isFile()) return [[key, stats]]
    if (!stats?.isDirectory()) return []
    if (depth > DEEPEST) throw new FileError(path, START, 'This folder lies too deep.', 'Move it up.', 'too-large')

    const names = reading(path, () => readdirSync(path)).filter((name) => !IGNORED.test(name))
    const inside = names.sort().flatMap((name) => walk(root, `${key}/${name}`, findings))
    if (depth === 1 || inside.length <= MOST_FILES) return inside
    throw new FileError(path, START, `This folder holds over ${MOST_FILES} files.`, 'Remove some.', 'too-large')
  })
  return found ?? []
}

function reading<T>(path: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    const reason = `This cannot be read (${(error as NodeJS.ErrnoException).code}).`
    throw new FileError(path, START, reason, 'Make it a file or folder that the server may read.', 'unreadable')
  }
}
