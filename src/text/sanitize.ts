import { Parser } from 'htmlparser2'
import type sanitize from 'sanitize-html'
import { lazily } from './lazy.js'

export interface SanitizeOptions {
  /** The site's sub-path, put before links and pictures that start with one slash. */
  base?: string
  /** Classes to let through besides `summary`. */
  classes?: readonly string[]
}

const words = (text: string): string[] => text.trim().split(/\s+/)

const BLOCKS = words(`p div h1 h2 h3 h4 h5 h6 blockquote pre hr br ul ol li dl dt dd figure figcaption details summary
  table caption thead tbody tfoot tr th td`)
const INLINE = words(`a img span b strong i em u s del ins mark small sub sup code kbd samp var abbr cite q time bdi wbr
  ruby rt rp meter progress`)
const UNSEEN = words('script style textarea option select noscript template iframe object title svg math xmp')
const ATTRIBUTES = {
  '*': words('id title lang dir'),
  a: words('href rel'),
  img: words('src alt width height loading referrerpolicy'),
  ol: words('start reversed type'),
  th: words('colspan rowspan scope align'),
  td: words('colspan rowspan align'),
  pre: ['tabindex'],
  details: ['open'],
  time: ['datetime'],
  meter: words('value min max low high optimum'),
  progress: words('value max'),
}

/** Keeps people's own anchors apart from the ids that the app's scripts and labels rely on. */
const ID_PREFIX = 'text-'

const sanitizer = lazily((require): typeof sanitize => require('sanitize-html'))

/** Keeps ordinary structure, tables, links and pictures. No script, style, form, frame or data attribute survives. */
export function sanitizeHtml(html: string, { base = '', classes = [] }: SanitizeOptions = {}): string {
  return sanitizer()(html, {
    allowedTags: [...BLOCKS, ...INLINE],
    nonTextTags: UNSEEN,
    allowedAttributes: ATTRIBUTES,
    allowedClasses: { '*': ['summary', ...classes] },
    allowedSchemes: ['http', 'https', 'mailto', 'tel'],
    allowedSchemesByTag: { img: ['http', 'https'] },
    parseStyleAttributes: false,
    transformTags: { '*': (tagName, given) => ({ tagName, attribs: adjust(tagName, given, base) }) },
  })
}

function adjust(tag: string, given: sanitize.Attributes, base: string): sanitize.Attributes {
  const { rel: _, ...attributes } = given
  const id = given.id ?? (tag === 'a' ? given.name : undefined)
  if (id) attributes.id = ID_PREFIX + id
  if (given.href) attributes.href = relocate(given.href, base)
  if (given.src) attributes.src = relocate(given.src, base)
  if (/^\s*(https?:|\/\/)/i.test(given.href ?? '')) attributes.rel = 'nofollow noopener'
  if (tag === 'img') return { alt: '', ...attributes, loading: 'lazy', referrerpolicy: 'no-referrer' }
  // Long lines scroll, and a keyboard can only scroll what it can focus.
  if (tag === 'pre') attributes.tabindex = '0'

  const alignment = /^text-align:\s*(left|right|center)/.exec(given.style ?? '')?.[1]
  return alignment ? { ...attributes, align: alignment } : attributes
}

function relocate(url: string, base: string): string {
  if (/^#./.test(url)) return `#${ID_PREFIX}${url.slice(1)}`
  return /^\/(?!\/)/.test(url) && !url.startsWith(`${base}/`) ? base + url : url
}

/** The words of a piece of HTML on one line, with entities decoded. The result is text: escape it to show it. */
export function plainText(html: string): string {
  let text = ''
  let unseen = 0
  const pass = (tag: string, step: number): void => {
    if (UNSEEN.includes(tag)) unseen += step
    if (BLOCKS.includes(tag)) text += ' '
  }
  new Parser({
    onopentagname: (tag) => pass(tag, 1),
    onclosetag: (tag) => pass(tag, -1),
    ontext(piece) {
      if (unseen <= 0) text += piece
    },
  }).end(html)
  return text.replace(/\s+/g, ' ').trim()
}
