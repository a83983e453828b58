import { createHash } from 'node:crypto'
import { unescape as percentDecoded } from 'node:querystring'
import { failure } from './failure.js'

const LONGEST_ADDRESS = 4000
const MOST_HEADERS = 20
const HEADER_NAME = /^[a-z0-9!#$%&'*+.^_`|~-]{1,100}$/
const HEADER_VALUE = /^[\t\x20-\x7e]{0,8000}$/
const OWN_HEADERS =
  /^(host|connection|keep-alive|upgrade|expect|te|range|(content|transfer|proxy|if)-.*|accept-encoding)$/

/** An answer as it is stored. */
export interface Document {
  url: string
  body: Buffer
  contentType: string | null
}

export interface Format<Value> {
  name: string
  accept: string
  /** Throws a failure if the document is not of this format, and then it does not replace the last good copy. */
  read(document: Document): Promise<Value>
  /** The addresses at which a web page suggests looking instead, best first. */
  discover?(page: Document): Promise<string[]>
}

/** One thing to keep a copy of. */
export interface Source<Value> {
  id: string
  url: string
  /** Where to ask if nothing speaks https at `url`. Only a webcal address, which names neither protocol, has one. */
  plainUrl?: string
  headers: Record<string, string>
  format: Format<Value>
}

/** Throws a failure for an address or a header that cannot be sent. */
export function sourceFor<Value>(
  typed: string,
  format: Format<Value>,
  given: Record<string, string> = {},
): Source<Value> {
  const url = addressOf(typed)
  const headers = { ...basicAuthorization(url), ...checkedHeaders(given) }
  url.username = url.password = url.hash = ''

  const eitherProtocol = /^\s*(webcal|feed):\/\//i.test(typed) && Object.keys(headers).length === 0
  const plainUrl = eitherProtocol ? url.href.replace('https:', 'http:') : undefined
  const id = digestOf(JSON.stringify([format.name, url.href, plainUrl, Object.entries(headers).sort()]))
  return { id, url: url.href, plainUrl, headers, format }
}

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('base64url')
}

function addressOf(typed: string): URL {
  const text = typed.trim().replace(/^(webcals?|feed):\/\//i, 'https://')
  const hasScheme = /^[a-z][a-z0-9+.-]*:(?!\d+(\/|$))/i.test(text)
  const url = text.length <= LONGEST_ADDRESS && URL.parse(hasScheme ? text : `https://${text}`)
  if (!url) throw failure('address')
  if (url.protocol !== 'http:' && url.protocol !== 'https:') throw failure('scheme')
  return url
}

function basicAuthorization({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {}
  return { authorization: `Basic ${Buffer.from(percentDecoded(`${username}:${password}`)).toString('base64')}` }
}

function checkedHeaders(given: Record<string, string>): Record<string, string> {
  const headers = Object.entries(given).map(([name, value]) => [name.trim().toLowerCase(), value.trim()] as const)
  const sendable = headers.every(
    ([name, value]) => HEADER_NAME.test(name) && !OWN_HEADERS.test(name) && HEADER_VALUE.test(value),
  )
  if (!sendable || headers.length > MOST_HEADERS) throw failure('header')
  return Object.fromEntries(headers)
}
