import { readDate, splitDatedName } from '../text/dates.js'
import type { Document } from '../text/document.js'
import { lineOf } from '../text/facts.js'
import { splitName } from '../text/names.js'
import { splitExtension } from './plan.js'

const UNCLOSED = /^---[ \t]*\n\w+ ?:/
const NEAR_OPENING = /^[ \t]*(?:[-–—]{2,}|—|\+{3}).*\n\w+ ?[:=]/
const MARKUP = /&(?:#\d+|#x[\da-f]+|[a-z]{2,8});|<\/\w+>|<br\s*\/?>/i
const KEYS = ['title', 'date', 'tags', 'categories', 'permalink', 'published']

/** What in a file was probably meant otherwise than it is read. */
export function doubtsAbout(source: string, { metadata, body }: Document): string[] {
  const { stem, extension } = splitExtension(splitName(source).filename)
  const date = lineOf(metadata.date)
  const [day] = /^\d{4}-\d\d?-\d\d?(?=-)/.exec(stem) ?? []
  const keys = Object.keys(metadata)
  const capitals = keys.filter((key) => KEYS.includes(key.toLowerCase()) && !keys.includes(key.toLowerCase()))
  const doubts = [
    date && !readDate(date) && `Its date "${date}" was not understood, and is not used. Write it as YYYY-MM-DD.`,
    !date && day && !splitDatedName(stem).date && `There is no day ${day}, so it has no date.`,
    keys.length === 0 && doubtAboutOpening(body),
    capitals.length > 0 && `Keys count only in small letters, so these have no effect: ${capitals.join(', ')}.`,
    MARKUP.test(lineOf(metadata.title)) && 'Its title holds HTML, which is shown as typed.',
    extension === 'textile' && 'It is Textile, and is shown as Markdown.',
  ]
  return doubts.filter((doubt): doubt is string => Boolean(doubt))
}

function doubtAboutOpening(body: string): string | false {
  if (UNCLOSED.test(body)) return 'Its front matter is never closed by a line of "---", and was taken for text.'
  return NEAR_OPENING.test(body) && 'Its front matter is not YAML between lines of just "---", and was taken for text.'
}
