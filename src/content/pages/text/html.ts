// The patterns here read sanitised HTML, in which every tag is closed and text holds no `<` or `>`.
import { attributeIn } from '../../../text/attributes.js'
import { renderMarkdown } from '../../../text/markdown.js'
import { plainText, sanitizeHtml } from '../../../text/sanitize.js'
import { lineOf } from './facts.js'

export type Markup = 'markdown' | 'html'

export interface Section {
  id: string
  title: string
  /** Below a heading of the top rank. */
  nested: boolean
}

const HEADING = /<h([1-6])([^>]*)>(.*?)<\/h\1>/gs

export function htmlOf(body: string, markup: string, base = ''): string {
  return (markup === 'html' ? sanitizeHtml(body, { base }) : renderMarkdown(body, { base })).trim()
}

export function firstHeadingOf(html: string): string {
  const [first] = html.matchAll(HEADING)
  return lineOf(plainText(first?.[3] ?? ''))
}

/** The body as it stands below the page's title: not repeating it, with headings from h2 down, each with an anchor. */
export function composeBody(html: string, title: string): { content: string; sections: Section[] } {
  const repeats = /^<h[1-6]/.test(html) && firstHeadingOf(html).toLowerCase() === title.toLowerCase()
  const body = repeats ? html.replace(/^<h([1-6]).*?<\/h\1>\s*/s, '') : html
  const highest = [1, 2, 3, 4, 5, 6].find((level) => body.includes(`<h${level}`)) ?? 2
  const sections: Section[] = []
  const uses = new Map<string, number>()

  const content = body.replace(HEADING, (_, level: string, attributes: string, inner: string) => {
    const rank = Math.min(6, Number(level) - highest + 2)
    const text = plainText(inner)
    const given = attributeIn(attributes, 'id')
    const id = given ? plainText(given) : anchorOf(text, uses)
    if (rank <= 3 && text) sections.push({ id, title: text, nested: rank === 3 })
    return `<h${rank}${attributes}${given ? '' : ` id="${id}"`}>${inner}</h${rank}>`
  })
  return { content, sections }
}

/** As GitHub and Jekyll make them, behind the prefix that the sanitiser puts on a page's own `#links`. */
function anchorOf(text: string, uses: Map<string, number>): string {
  const slug = text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}_ -]/gu, '')
    .replaceAll(' ', '-')
  const earlier = uses.get(slug) ?? 0
  uses.set(slug, earlier + 1)
  return `text-${slug}${earlier ? `-${earlier}` : ''}`
}
