import { type Origin, quote, TemplateError } from './error.js'
import { type Element, nest, withoutStar } from './nest.js'
import { DEFAULT_DELIMITERS, locator, scan, type Tag } from './scan.js'
import type { BlockNode, ContentType, Delimiters, PartialNode, Position, SyntaxTree, TemplateNode } from './tree.js'

export interface ParseOptions {
  /** What errors call the template. */
  file?: string
}

interface Reader {
  origin: Origin
  locate: (offset: number) => Position
  contentType: ContentType | null
}

/** The source that a tag or an element takes up, with the white space that goes with it. */
interface Span {
  start: number
  end: number
  /** Whether it takes the start of its line, and so sees to that line's indentation. */
  ownsLine: boolean
}

const BLANKS = /[ \t]*/y

/** Gives the syntax tree, or throws a TemplateError. */
export function parse(source: string, options: ParseOptions = {}): SyntaxTree {
  return parseOrigin(originOf(source, options.file))
}

export function originOf(source: string, file = 'template'): Origin {
  if (typeof source !== 'string') throw new TypeError(`The source of ${file} must be a string, not ${typeof source}`)
  return { file, source: source.replace(/^\uFEFF/, '') }
}

export function parseOrigin(origin: Origin, delimiters: Delimiters = DEFAULT_DELIMITERS): SyntaxTree {
  const reader: Reader = { origin, locate: locator(origin.source), contentType: null }
  const end = { start: origin.source.length, end: origin.source.length, ownsLine: true }
  const children = readNodes(reader, nest(scan(origin, delimiters), origin), 0, end)
  return { children, contentType: reader.contentType }
}

function readNodes(reader: Reader, elements: Element[], from: number, until: Span, fresh = false): TemplateNode[] {
  const { source } = reader.origin
  const nodes: TemplateNode[] = []
  let offset = from
  const readText = (next: Span): void => {
    const text = source.slice(offset, next.start)
    const startsLine = offset === 0 || source.charAt(offset - 1) === '\n' || (fresh && offset === from)
    if (text !== '') nodes.push({ type: 'text', ...reader.locate(offset), text, startsLine })
    const tagStartsLine = text === '' ? startsLine : text.endsWith('\n')
    if (tagStartsLine && !next.ownsLine) {
      nodes.push({ type: 'text', ...reader.locate(next.start), text: '', startsLine: true })
    }
    offset = next.end
  }
  for (const element of elements) {
    const span = spanOf(element)
    readText(span)
    const node = readNode(reader, element, span)
    if (node) nodes.push(node)
  }
  readText(until)
  return nodes
}

function readNode(reader: Reader, element: Element, span: Span): TemplateNode | null {
  const { open, close, children } = element
  const { sigil, content: name, line, column, delimiters } = open
  switch (sigil) {
    case '=':
      return null
    case '%':
      reader.contentType = readPragma(reader.origin, open)
      return null
    case '!':
      return { type: 'comment', line, column, text: name }
    case '>':
    case '<':
      return readPartial(reader, element, span)
    case '$':
      return readBlock(reader, element)
    case '#':
    case '^':
      return {
        type: sigil === '#' ? 'section' : 'inverted',
        line,
        column,
        name,
        path: pathOf(name),
        children: readNodes(reader, children, standalone(open).end, standalone(close)),
        raw: reader.origin.source.slice(open.end, close.start),
        delimiters,
      }
    default:
      return { type: 'variable', line, column, name, path: pathOf(name), escaped: sigil === '' }
  }
}

function readPartial(reader: Reader, { open, children }: Element, span: Span): PartialNode {
  const name = withoutStar(open.content)
  if (name === '') throw new TemplateError('Empty tag: it needs a name after "*"', reader.origin, open)
  return {
    type: open.sigil === '>' ? 'partial' : 'parent',
    line: open.line,
    column: open.column,
    name,
    dynamic: name === open.content ? null : pathOf(name),
    indent: span.ownsLine ? reader.origin.source.slice(span.start, open.start) : null,
    children: children.filter((child) => child.open.sigil === '$').map((child) => readOverride(reader, child)),
  }
}

function readBlock(reader: Reader, { open, close, children }: Element): BlockNode {
  const { content: name, line, column, lineStart } = open
  const opening = standalone(open)
  const indent = lineStart === null ? null : blanksAt(reader, opening.ownsLine ? opening.end : lineStart)
  const nodes = readNodes(reader, children, opening.end, standalone(close))
  // The blanks before the tag are part of the default content, since an override is indented in their place.
  if (indent !== null && !opening.ownsLine) {
    nodes.unshift({ type: 'text', line, column: 1, text: indent, startsLine: true })
  }
  return { type: 'block', line, column, name, children: nodes, indent, standalone: opening.ownsLine }
}

/** Text around a block inside a parent tag is ignored, so only the inner side of each tag has to be blank. */
function readOverride(reader: Reader, { open, close, children }: Element): BlockNode {
  const { content: name, line, column, nextLine } = open
  const indent = nextLine === null ? null : blanksAt(reader, nextLine)
  const until = { start: close.lineStart ?? close.start, end: close.end, ownsLine: true }
  const nodes = readNodes(reader, children, nextLine ?? open.end, until, true)
  return { type: 'block', line, column, name, children: nodes, indent, standalone: nextLine !== null }
}

function readPragma(origin: Origin, tag: Tag): ContentType {
  const type = /^CONTENT_TYPE\s*:\s*(TEXT|HTML)$/i.exec(tag.content)?.[1]
  if (type) return type.toUpperCase() === 'TEXT' ? 'text' : 'html'
  const reason = `Unknown pragma ${quote(tag.content)}: use CONTENT_TYPE:TEXT or CONTENT_TYPE:HTML`
  throw new TemplateError(reason, origin, tag)
}

function spanOf({ open, close }: Element): Span {
  switch (open.sigil) {
    case '':
    case '&':
    case '{':
      return { start: open.start, end: open.end, ownsLine: false }
    case '<':
      return standalone(open, close)
    case '$':
      return { start: open.lineStart ?? open.start, end: standalone(close).end, ownsLine: open.lineStart !== null }
    default:
      return { ...standalone(open), end: standalone(close).end }
  }
}

/** Tags with nothing else on their line take the line with them. */
function standalone(first: Tag, last: Tag = first): Span {
  return first.lineStart !== null && last.nextLine !== null
    ? { start: first.lineStart, end: last.nextLine, ownsLine: true }
    : { start: first.start, end: last.end, ownsLine: false }
}

function blanksAt({ origin }: Reader, offset: number): string {
  BLANKS.lastIndex = offset
  return BLANKS.exec(origin.source)?.[0] ?? ''
}

function pathOf(name: string): string[] {
  return name === '.' ? [] : name.split('.')
}
