// A page is never run as a template. The tags that only mark up text, or name a value or a file, are rewritten once,
// and the rest stay as text.
import { escapeHtml } from '../../../mustache/index.js'
import { lineOf, valueAt } from '../text/facts.js'
import type { Markup } from '../text/html.js'
import { outsideCode, withoutCode } from './outside-code.js'
import { keysIn } from './plan.js'
import { asLink } from './references.js'

const RAW = /\{%-?\s*raw\s*-?%\}\n?([\s\S]*?)\{%-?\s*endraw\s*-?%\}/g
const HIGHLIGHT =
  /(?<![ \t])([ \t]*)\{%-?\s*highlight\s+([\w+#.-]+)[^%]*%\}[ \t]*\n?([\s\S]*?)\n?[ \t]*\{%-?\s*endhighlight\s*-?%\}/g
const COMMENT = /\{%-?\s*comment\s*-?%\}[\s\S]*?\{%-?\s*endcomment\s*-?%\}/g
const FILE_TAG = /\{%-?\s*(link|post_url)\s+([^{}%]+?)\s*-?%\}/g
const SITE_ROOT = /(?:\{\{-?\s*site\.(?:baseurl|url|github\.url)\s*-?\}\})+\/?/g
const VALUE = /\{\{-?\s*(?:(["'])([^"'{}]*)\1|((?:site|page)(?:\.[\w-]+)+))\s*((?:\|[^|{}]+?)*?)\s*-?\}\}/g
const URL_FILTERS = /^(?:\|\s*(?:relative_url|absolute_url|prepend:\s*site\.(?:baseurl|url))\s*)+$/
const KEPT = /\0raw(\d+)\0/g

const RUHOH_CODE = /^\{\{#\s*(raw_code|folder_tree)\s*\}\}[ \t]*\n([\s\S]*?)\n?\{\{\/\s*\1\s*\}\}/gm
const RUHOH_ROOT = /(\]\(|\b(?:src|href)=["']|\]: *)\{\{\{?\s*urls\.(media|base_path)\s*\}\}\}?\/?/g
const RUHOH_VALUE = /\{\{\s*(page(?:\.[\w-]+)+)\s*\}\}/g

export interface Rewritten {
  body: string
  /** Given if some tag is left outside code. */
  warning: string | false
}

interface Liquid {
  /** The configuration as `site`, and the front matter as `page`. */
  values: Record<string, unknown>
  /** The path of the file that a `link` or `post_url` tag names, if there is one. */
  fileNamed(tag: string, name: string): string | undefined
}

/** `link` and `post_url` become the path of the file, which is then followed as any other link is. */
export function withoutLiquid(text: string, markup: Markup, { values, fileNamed }: Liquid): Rewritten {
  const raws: string[] = []
  const restore = (part: string): string => part.replace(KEPT, (_, index: string) => raws[Number(index)] ?? '')
  const body = text
    .replace(RAW, (_, raw: string) => `\0raw${raws.push(raw) - 1}\0`)
    .replace(COMMENT, '')
    .replace(FILE_TAG, (tag, kind: string, name: string) => {
      const path = fileNamed(kind, name)
      return path ? asLink(fromRoot(path)) : tag
    })
    .replace(VALUE, (tag, _quote, literal: string | undefined, name: string, filters: string) => {
      if (/^site\.(baseurl|url)$/.test(name)) return tag
      const value = literal ?? valueNamed(values, name)
      if (!value) return tag
      if (!filters) return value
      return URL_FILTERS.test(filters) ? fromRoot(value) : tag
    })
    .replace(SITE_ROOT, '/')
    .replace(HIGHLIGHT, (_, indent: string, language: string, code: string) =>
      codeBlock(markup, restore(code).replace(/\n\s*$/, ''), language, indent),
    )
  return { body: restore(body), warning: warningOf(body) }
}

export function withoutRuhohTags(text: string, markup: Markup, page: Record<string, unknown>): Rewritten {
  const body = outsideCode(
    text.replace(RUHOH_CODE, (_, _tag, code: string) => codeBlock(markup, code)),
    (prose) =>
      prose
        .replace(RUHOH_ROOT, (_, opening: string, name: string) => opening + (name === 'media' ? '/media/' : '/'))
        .replace(RUHOH_VALUE, (tag, name: string) => valueNamed({ page }, name) || tag),
  )
  return { body, warning: warningOf(body) }
}

function warningOf(body: string): string | false {
  return /\{\{.*\}\}|\{%.*%\}/.test(withoutCode(body)) && 'It holds template tags, which are shown as text.'
}

function valueNamed(values: unknown, name: string): string {
  return lineOf(name.split('.').reduce((value, key) => valueAt(keysIn(value), key), values))
}

function fromRoot(path: string): string {
  return /^(\w+:|\/)/.test(path) ? path : `/${path}`
}

/** In a list's item, the code's lines must be indented as far as its fence. */
function codeBlock(markup: Markup, code: string, language = '', indent = ''): string {
  if (markup === 'html') return `${indent}<pre><code>${escapeHtml(code)}</code></pre>`
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = indent + '`'.repeat(longest + 1)
  const isIndented = code.split('\n').every((line) => !line.trim() || line.startsWith(indent))
  return `${fence}${language}\n${isIndented ? code : code.replace(/^/gm, indent)}\n${fence}`
}
