import { Problem } from '../../../problem.js'
import { FileError } from '../../../text/file-error.js'
import { wallClock } from '../../events/wall-clock.js'
import { type Document, readDocument } from '../text/document.js'

/** What a new page starts as. `{{DATE}}` and `{{NOW}}` are replaced as text: a scaffold is no template. */
export function fillScaffold(scaffold: string, now: Date, timeZone: string): Document {
  const [day = '', time = ''] = wallClock(now, timeZone).split('T')
  const text = scaffold.replace(/\{\{ ?DATE ?\}\}/g, day).replace(/\{\{ ?NOW ?\}\}/g, `${day} ${time.slice(0, 5)}`)
  return inField('scaffold', () => readDocument(text, 'scaffold'))
}

/** Turns a fault in typed front matter into a refusal of that field, with its line. */
export function inField<Result>(field: string, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    const reason = [error.reason, error.fix].filter(Boolean).join(' ')
    throw new Problem('invalid', 'pages.problem.bad_metadata', { line: error.line, reason }, { field })
  }
}
