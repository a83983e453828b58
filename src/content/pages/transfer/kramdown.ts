// What Jekyll's Markdown has beyond CommonMark, and would otherwise be shown as stray marks.
import { count } from '../../../text/count.js'
import { slugOf } from '../text/names.js'
import { outsideCode } from './outside-code.js'

const CONTENTS = /^ {0,3}(?:[*+-]|1\.) .*\n[ \t]*\{:\s*toc\s*\}[ \t]*$\n?/gm
const ATTRIBUTE_LINE = /^[ \t>]*\{:[^{}\n]*\}[ \t]*$\n?/gm
const ATTRIBUTES = /(?<=[)\]*_\0])\{:[^{}\n]*\}/g
const HEADING_ID = /^(#{1,6} +)(.*?) +\{:? ?#([\w:-]+) ?\}[ \t]*$/gm
const MARKDOWN_INSIDE = /^( {0,3}<\w+[^<>\n]*?) markdown=["']?(?:1|block)["']?([^<>\n]*>)[ \t]*\n+/gm
const ABBREVIATION = /^\*\[[^\]\n]+\]:.*$\n?/gm
const DEFINITION = /(?<=^|\n\n)(\S.*)((?:\n: .*(?:\n {2,}\S.*)*)+)/g
const TASK = /^([ \t]*(?:[*+-]|\d+\.) )\[([ xX])\](?= )/gm
const FOOTNOTE = /^\[\^([\w-]+)\]:[ \t]*(.*(?:\n(?!\[\^)[ \t]*\S.*|\n+(?: {4}|\t).*)*)\n*/gm
const FOOTNOTE_MARK = /\[\^([\w-]+)\]/g

export function withoutKramdown(body: string): string {
  return outsideCode(body, (prose) =>
    withFootnotesAsList(
      prose
        .replace(CONTENTS, '')
        .replace(HEADING_ID, (_, marks: string, title: string, id: string) =>
          id === slugOf(title) ? marks + title : `${marks}<a id="${id}"></a>${title}`,
        )
        .replace(ATTRIBUTE_LINE, '')
        .replace(ATTRIBUTES, '')
        .replace(ABBREVIATION, '')
        .replace(
          DEFINITION,
          (_, term: string, meanings: string) => `**${term.trim()}**${meanings.replaceAll('\n: ', '\\\n')}`,
        )
        .replace(TASK, (_, marker: string, tick: string) => marker + (tick === ' ' ? '☐' : '☑'))
        .replace(MARKDOWN_INSIDE, '$1$2\n\n'),
    ),
  )
}

/** The excerpt that a separator marks becomes the page's summary. A leading heading stays ahead of it. */
export function withSummaryBefore(separator: string, body: string): string {
  const at = separator.trim() ? body.indexOf(separator) : -1
  if (at < 0) return body
  const [, heading = '', text = ''] = /^(#.*\n+)?([\s\S]*)/.exec(body.slice(0, at)) ?? []
  const rest = body.slice(at + separator.length)
  const inCode = count(text, /^\s*(```|~~~)/gm) % 2 === 1
  const inLine = !text.endsWith('\n') && !separator.includes('\n') && !/^[ \t]*\n/.test(rest)
  if (!text.trim() || inCode || inLine) return body
  return `${heading}<div class="summary">\n\n${text.trimEnd()}\n\n</div>\n\n${rest.replace(/^\s*\n/, '')}`
}

/** Numbered in the order of their first mention. */
function withFootnotesAsList(prose: string): string {
  const notes = new Map([...prose.matchAll(FOOTNOTE)].map(([, name, note = '']) => [name, note]))
  const mentioned: string[] = []
  const text = prose.replace(FOOTNOTE, '').replace(FOOTNOTE_MARK, (mark, name: string) => {
    if (!notes.has(name)) return mark
    const number = mentioned.indexOf(name) + 1 || mentioned.push(name)
    return `<sup>[${number}](#fn:${name})</sup>`
  })
  const list = mentioned.map((name, index) => `${index + 1}. <a id="fn:${name}"></a>${notes.get(name)}`)
  return list.length > 0 ? `${text.trimEnd()}\n\n***\n\n${list.join('\n')}` : prose
}
