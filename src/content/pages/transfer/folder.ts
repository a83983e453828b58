import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { count } from '../../../text/count.js'
import { decodeText, EncodingError } from '../../../text/decode.js'
import { FileError, START } from '../../../text/file-error.js'
import type { Note } from './plan.js'

const MOST_FILE_BYTES = 32 * 2 ** 20
/** Built or installed, and large. The report names them without their files. */
const GENERATED = /(^|\/)node_modules$|^(_site|compiled|vendor\/bundle|__MACOSX)$/

export interface Folder {
  /** Its files' relative paths, with forward slashes, in order. Hidden files are not among them. */
  sources: string[]
  has(source: string): boolean
  bytes(source: string): Buffer
  read(source: string): string
  /** What was passed over, and each file whose encoding had to be guessed once it is read. */
  notes: Note[]
}

/** In an export, no folder is a generated one. */
export function openFolder(path: string, exported = false): Folder {
  const sources: string[] = []
  const notes: Note[] = []
  const skip = (source: string, reason: string): unknown => notes.push({ kind: 'skipped', source, reason })

  function walk(below: string): void {
    for (const entry of readdirSync(join(path, below), { withFileTypes: true })) {
      const source = below + entry.name
      if (entry.name.startsWith('.')) continue
      if (entry.isFile()) sources.push(source)
      else if (!entry.isDirectory()) skip(source, 'It is a link or a device, and these are not followed.')
      else if (!exported && GENERATED.test(source)) skip(`${source}/`, 'This folder is generated.')
      else attempt(source)
    }
  }

  function attempt(source: string): void {
    try {
      walk(`${source}/`)
    } catch (error) {
      skip(`${source}/`, `It cannot be read (${(error as NodeJS.ErrnoException).code}).`)
    }
  }

  walk('')
  const known = new Set(sources)
  const bytes = (source: string): Buffer => readBytes(join(path, source), source)
  const guessed = new Set<string>()

  function read(source: string): string {
    const content = bytes(source)
    try {
      return decodeText(content, { fallback: 'refuse' })
    } catch (error) {
      if (!(error instanceof EncodingError)) throw error
      const text = decodeText(content)
      if (isBinary(text)) throw new FileError(source, START, 'It is not a text file.')
      const outcome = text.includes('\uFFFD') ? 'some characters are lost' : 'the file was read as windows-1252'
      if (!guessed.has(source))
        notes.push({ kind: 'warning', source, reason: `Line ${error.line} is not UTF-8, so ${outcome}.` })
      guessed.add(source)
      return text
    }
  }

  return { sources: sources.sort(), notes, has: (source) => known.has(source), bytes, read }
}

function isBinary(text: string): boolean {
  const start = text.slice(0, 4000)
  return count(start, /[^\P{Cc}\s]/gu) > start.length / 20
}

function readBytes(file: string, source: string): Buffer {
  try {
    if (statSync(file).size <= MOST_FILE_BYTES) return readFileSync(file)
  } catch (error) {
    throw new FileError(source, START, `It cannot be read (${(error as NodeJS.ErrnoException).code}).`)
  }
  throw new FileError(source, START, `It is over ${MOST_FILE_BYTES / 2 ** 20} MB.`)
}

export function reasonOf({ line, reason, fix }: FileError): string {
  return [`Line ${line}:`, reason, fix].filter(Boolean).join(' ')
}
