import { type Origin, quote, TemplateError } from './error.js'
import type { Delimiters, Position } from './tree.js'

export interface Tag extends Position {
  /** The character that gives the tag its kind; empty for a plain variable. */
  sigil: string
  content: string
  start: number
  end: number
  delimiters: Delimiters
  /** Where the line starts, when only blanks come before the tag. */
  lineStart: number | null
  /** Where the next line starts, when only blanks come after the tag. */
  nextLine: number | null
}

export const DEFAULT_DELIMITERS: Delimiters = ['{{', '}}']
const MAX_SOURCE_LENGTH = 4_000_000
const MAX_TAGS = 20_000
const MAX_DELIMITER_LENGTH = 32
const SIGIL = /[ \t]*([#^/><$!&{=%]?)/y
const REST_OF_LINE = /[ \t]*(?:\r?\n|$)/y

/** Finds every tag, following changes of delimiters. */
export function scan(origin: Origin, initial: Delimiters): Tag[] {
  const { source } = origin
  const locate = locator(source)
  if (source.length > MAX_SOURCE_LENGTH) {
    throw new TemplateError(`The template is longer than ${MAX_SOURCE_LENGTH} characters`, origin, locate(0))
  }
  const tags: Tag[] = []
  let size = 0
  let delimiters = initial
  let start = source.indexOf(delimiters[0])
  while (start !== -1) {
    const tag = readTag(origin, start, delimiters, locate(start))
    // Each part of a dotted name makes as much code as a tag does.
    size += tag.sigil === '!' || tag.content === '.' ? 1 : tag.content.split('.').length
    if (size > MAX_TAGS) throw new TemplateError(`The template has more than ${MAX_TAGS} tags`, origin, tag)
    if (tag.sigil === '=') delimiters = readDelimiters(origin, tag)
    tags.push(tag)
    start = source.indexOf(delimiters[0], tag.end)
  }
  return tags
}

/** Gives a function from offsets to positions. The offsets must not decrease. */
export function locator(source: string): (offset: number) => Position {
  let line = 1
  let lineStart = 0
  let lineEnd = source.indexOf('\n')
  return (offset) => {
    while (lineEnd !== -1 && lineEnd < offset) {
      line++
      lineStart = lineEnd + 1
      lineEnd = source.indexOf('\n', lineStart)
    }
    return { line, column: offset - lineStart + 1 }
  }
}

function readTag(origin: Origin, start: number, delimiters: Delimiters, position: Position): Tag {
  const { source } = origin
  const [open, close] = delimiters
  SIGIL.lastIndex = start + open.length
  const sigil = source.startsWith(close, SIGIL.lastIndex) ? '' : (SIGIL.exec(source)?.[1] ?? '')
  const contentStart = SIGIL.lastIndex
  const closer = (sigil === '{' ? '}' : sigil === '=' ? '=' : '') + close
  const contentEnd = source.indexOf(closer, contentStart)
  const content = source.slice(contentStart, contentEnd).trim()
  const named = sigil !== '!' && sigil !== '='
  if (contentEnd === -1 || (named && (content.includes(open) || content.includes('\n')))) {
    const fault = sigil === '=' ? 'Bad delimiters' : 'Unclosed tag'
    throw new TemplateError(`${fault}: expected ${quote(closer)} to end the tag`, origin, position)
  }
  if (named && content === '') throw new TemplateError('Empty tag: it needs a name', origin, position)
  const end = contentEnd + closer.length
  REST_OF_LINE.lastIndex = end
  const nextLine = REST_OF_LINE.test(source) ? REST_OF_LINE.lastIndex : null
  return { ...position, sigil, content, start, end, delimiters, lineStart: blankLineStart(source, start), nextLine }
}

function blankLineStart(source: string, offset: number): number | null {
  let start = offset
  while (source.charAt(start - 1) === ' ' || source.charAt(start - 1) === '\t') start--
  return start === 0 || source.charAt(start - 1) === '\n' ? start : null
}

function readDelimiters(origin: Origin, tag: Tag): Delimiters {
  const [open, close, ...extra] = tag.content.split(/\s+/)
  if (!open || !close || extra.length > 0 || tag.content.includes('=')) {
    const reason = `Bad delimiters ${quote(tag.content)}: give two, without "=" and with a space between, as in {{=<% %>=}}`
    throw new TemplateError(reason, origin, tag)
  }
  if (Math.max(open.length, close.length) > MAX_DELIMITER_LENGTH) {
    throw new TemplateError(`Bad delimiters: each may have ${MAX_DELIMITER_LENGTH} characters at most`, origin, tag)
  }
  return [open, close]
}
