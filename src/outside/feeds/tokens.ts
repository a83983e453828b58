import { joinSurrogates } from '../entities.js'
import { withoutInlineData } from './plain-text.js'

export interface Token {
  kind: 'open' | 'close' | 'empty' | 'text'
  /** In lower case. Empty for text. */
  name: string
  /** Well-formed XML. */
  text: string
}

const LONGEST_TOKEN = 10_000
const TAG = /<(\/?)([a-z_][\w:.-]{0,100})(?=[\s/>])((?:"[^"]{0,20000}"|'[^'<]{0,20000}'|[^<>"']){0,2000})>/iy
const BARE_AMPERSAND = /&(?!#?\w{1,32};)/g
const VOID_HTML = /^(br|hr|img|wbr)$/
const DECLARATION = /^<[?!][a-z[]/i

/** Reads XML as it is really published. A stray `<` or `&` is text; comments and declarations are left out. */
export function* tokensOf(xml: string): Generator<Token> {
  const lastCommentEnd = xml.lastIndexOf('-->')
  let at = 0
  const upTo = (end: string, from: number): string => {
    const found = xml.indexOf(end, from)
    at = found < 0 ? xml.length : found + end.length
    return xml.slice(from, found < 0 ? undefined : found)
  }

  while (at < xml.length) {
    TAG.lastIndex = at
    const tag = TAG.exec(xml)
    const isComment = at < lastCommentEnd && xml.startsWith('<!--', at)
    if (tag) {
      at += tag[0].length
      yield tagToken(tag)
    } else if (xml.startsWith('<![CDATA[', at)) yield textToken(upTo(']]>', at + 9), /&/g)
    else if (isComment || DECLARATION.test(xml.slice(at, at + 3))) {
      upTo(isComment ? '-->' : '>', at + 2)
      yield textToken('', BARE_AMPERSAND)
    } else {
      const [from, next] = [at, xml.indexOf('<', at + 1)]
      at = next < 0 ? xml.length : next
      yield textToken(xml.slice(from, at), BARE_AMPERSAND)
    }
  }
}

function tagToken([, slash, written = '', attributes = '']: RegExpExecArray): Token {
  const name = written.toLowerCase()
  if (slash) return { kind: 'close', name, text: `</${name}>` }
  const isEmpty = attributes.endsWith('/') || VOID_HTML.test(name)
  const rest = attributes
    .replace(/\/$/, '')
    .replace(BARE_AMPERSAND, '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
  return { kind: isEmpty ? 'empty' : 'open', name, text: `<${name}${rest}${isEmpty ? '/' : ''}>` }
}

/** `ampersands` matches those that are to be escaped. */
export function textToken(text: string, ampersands: RegExp): Token {
  return {
    kind: 'text',
    name: '',
    text: joinSurrogates(withoutInlineData(text).slice(0, LONGEST_TOKEN))
      .replace(ampersands, '&amp;')
      .replaceAll('<', '&lt;'),
  }
}
