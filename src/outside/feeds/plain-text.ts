import { undoDoubleEncoding } from '../../text/damaged-utf8.js'
import { plainText } from '../../text/sanitize.js'
import { oneLine } from '../../text/shorten.js'
import { decodeEntities, joinSurrogates } from '../entities.js'

/** A text with XML's own escaping undone. `type` is Atom's; without one it may be plain or HTML. */
export interface Written {
  value?: string
  type?: string
}

const LONGEST_READ = 10_000
const HTML_NAMES = new Set(
  `a abbr acronym article aside audio b bdi big blockquote br caption center cite code dd del details div dl dt em figcaption
  figure font h1 h2 h3 h4 h5 h6 hr i iframe img ins kbd li mark nobr ol p picture pre q rp rt ruby s samp script section small
  source span strike strong style sub summary sup svg table tbody td th thead time tr tt u ul var video wbr`.split(
    /\s+/,
  ),
)
const TAG_START = /<(\/?)([a-z][\w:-]*)?/gi
/** `Vec<T>` and "the <b> element" are words. An end tag, a line break or a link or style attribute is markup. */
const SURE_MARKUP = /<\/[a-z][\w:-]*>|<br\s*\/?>|<(a|img|span|font|p|div)\s[^<>]{0,500}\b(src|href|class|style|color)=/i
/** What follows `<b` in `a<b and c>d`, and what follows it in a tag, even one whose end was cut off. */
const MORE_WORDS = /^ \w+ [^=<>]*>/
const ATTRIBUTE = /^\s+[\w:-]+=["']/
/** What is left when a producer wraps a text in CDATA and then escapes it. */
const ESCAPED_CDATA = /^\s*<!\[CDATA\[(.*)]]>\s*$/s

/** One line of plain text, at most `most` characters long. */
export function plain({ value = '', type }: Written, most: number): string {
  const start = undoDoubleEncoding(withoutInlineData(value).slice(0, LONGEST_READ))
  const text = joinSurrogates(start).replace(ESCAPED_CDATA, '$1')
  const isHtml = type ? /html/i.test(type) : SURE_MARKUP.test(text)
  // Decoding once more than the format asks for mends the many feeds that escape twice.
  return oneLine(decodeEntities(isHtml ? plainText(escapeStrayBrackets(text)) : text), most)
}

/** A picture that was pasted into a text would use up all of it that is read. */
export function withoutInlineData(text: string): string {
  return text.replace(/;base64,[\w+/=]+/g, '')
}

function escapeStrayBrackets(html: string): string {
  const closed = new Set(Array.from(html.matchAll(TAG_START), ([, slash, name]) => slash && name))
  const lastEnd = html.lastIndexOf('>')
  return html.replace(TAG_START, (start: string, _: string, name: string | undefined, at: number) => {
    const isKnown = name !== undefined && (HTML_NAMES.has(name.toLowerCase()) || closed.has(name) || name.includes(':'))
    const rest = html.slice(at + start.length, at + start.length + 200)
    const isWhole = at < lastEnd && (closed.has(name) || !MORE_WORDS.test(rest))
    const isTag = (isKnown && (isWhole || ATTRIBUTE.test(rest))) || html.startsWith('<!', at)
    return isTag ? start : `&lt;${start.slice(1)}`
  })
}
