import { type Origin, quote, TemplateError } from './error.js'
import type { Tag } from './scan.js'

/** A tag with all that it encloses. For a tag that encloses nothing, `close` is the tag itself. */
export interface Element {
  open: Tag
  close: Tag
  children: Element[]
}

const MAX_NESTING = 100
const OPENERS = new Map([
  ['#', 'section'],
  ['^', 'section'],
  ['<', 'parent'],
  ['$', 'block'],
])

/** Pairs each opening tag with its closing tag. */
export function nest(tags: Tag[], origin: Origin): Element[] {
  const top: Element[] = []
  const unclosed: Element[] = []
  for (const tag of tags) {
    const current = unclosed.at(-1)
    if (tag.sigil === '/') {
      if (!current || !closes(tag, current.open)) throw new TemplateError(mismatch(tag, unclosed), origin, tag)
      current.close = tag
      unclosed.pop()
      continue
    }
    const element: Element = { open: tag, close: tag, children: [] }
    const siblings = current?.children ?? top
    siblings.push(element)
    if (OPENERS.has(tag.sigil) && unclosed.push(element) > MAX_NESTING) {
      throw new TemplateError(`Sections are nested more than ${MAX_NESTING} deep`, origin, tag)
    }
  }
  const left = unclosed.at(-1)?.open
  if (left) throw new TemplateError(`Unclosed ${describe(left)}: expected ${closingTag(left)}`, origin, left)
  return top
}

export function withoutStar(name: string): string {
  return name.replace(/^\*\s*/, '')
}

function closes(close: Tag, open: Tag): boolean {
  return open.sigil === '<' ? withoutStar(open.content) === withoutStar(close.content) : open.content === close.content
}

function mismatch(close: Tag, unclosed: Element[]): string {
  const inner = unclosed.at(-1)?.open
  const name = quote(close.content)
  if (!inner) return `Unopened section: ${name} is closed here, but nothing is open`
  const expected = `expected ${closingTag(inner)} for the ${describe(inner)} of line ${inner.line}`
  return unclosed.some(({ open }) => closes(close, open))
    ? `Crossed sections: ${name} is closed too early; ${expected}`
    : `Wrong closing tag: ${name} is not open; ${expected}`
}

function describe(open: Tag): string {
  return `${OPENERS.get(open.sigil)} ${quote(open.content)}`
}

function closingTag({ delimiters, content }: Tag): string {
  return quote(`${delimiters[0]}/${content}${delimiters[1]}`)
}
