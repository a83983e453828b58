import { explain, localeFor } from '../../../language/locale.js'
import { Problem } from '../../../problem.js'
import type { Store } from '../../../store/types.js'
import { FileError } from '../../../text/file-error.js'
import type { Actor } from '../access.js'
import { reasonOf } from './folder.js'
import type { Directory } from './links.js'
import type { Note } from './plan.js'

/** One import, under way. */
export interface Run {
  store: Store
  actor: Actor
  origin: string
  /** The folder's files that pages show as pictures, which are therefore not skipped. */
  usedPictures: Set<string>
  /** Reads every file of the folder, the first time that it is called. */
  directory(): Directory
  note(kind: Note['kind'], source: string, reason: string): void
}

/** The sentence for a fault of one file's. Any other error is thrown on, and ends the run. */
export function reasonFor(error: unknown): string {
  if (error instanceof FileError) return reasonOf(error)
  if (error instanceof Problem && ['invalid', 'conflict', 'too_large'].includes(error.code))
    return explain(error, localeFor('en').t).message
  throw error
}
