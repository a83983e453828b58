import { wrongFormat } from '../document-text.js'
import { failure } from '../failure.js'
import type { Pace } from '../pace.js'
import { LONGEST_PART, readElement } from './element.js'
import { withOwnEntities } from './own-entities.js'
import { type Token, tokensOf } from './tokens.js'

export const MOST_ITEMS = 500
const BATCH_LENGTH = 64_000
const ROOT = /^(?:[\w.-]+:)?(rss|rdf|feed)$/
const ITEM = /(^|:)(item|entry)$/
const CHANNEL = /(^|:)channel$/
/** RDF's table of contents, which is often out of step with the items themselves. */
const CONTENTS = /(^|:)(seq|items)$/
/** On RSS it is a mistake, often Atom's, that would put every element into another vocabulary. */
const DEFAULT_NAMESPACE = /\sxmlns=("[^"]*"|'[^']*')/
/** The parser takes a feed with nothing in it for no feed. */
const FILLER = '<description>-</description><id>-</id>'

export type Dialect = 'rss' | 'rdf' | 'feed'

/** A feed taken apart. `head` is what the channel says of itself. */
interface Parts {
  root: Token
  channel?: Token
  head: string
  items: string[]
}

/**
 * Cuts an XML feed into small well-formed feeds, each with the channel's own elements and some of its items, so that
 * no single parse takes long. Items are put where their format wants them, wherever they stood.
 */
export async function batchesOf(xml: string, pace: Pace): Promise<{ dialect: Dialect; batches: string[] }> {
  const tokens = withOwnEntities(xml, tokensOf(xml))
  const start = await findRoot(xml, tokens, pace)
  const parts = ROOT.test(start.name) ? await takeApart(start, tokens, pace) : await loneEntry(start, tokens, pace)
  const { root, channel = opening('channel'), items } = parts
  const dialect = ROOT.exec(root.name)?.[1] as Dialect
  const head = parts.head + FILLER
  const around: Record<Dialect, (group: string) => string> = {
    rss: (group) => wrap(channel, head + group),
    rdf: (group) => wrap(channel, head) + group,
    feed: (group) => head + group,
  }
  // The root loses its prefix, which may never have been declared.
  const text = root.text.replace(root.name, dialect)
  const bare = { ...root, name: dialect, text: dialect === 'feed' ? text : text.replace(DEFAULT_NAMESPACE, '') }
  return { dialect, batches: grouped(items).map((group) => wrap(bare, around[dialect](group))) }
}

async function takeApart(root: Token, tokens: Iterator<Token>, pace: Pace): Promise<Parts> {
  if (root.kind === 'empty') return { root: opening(root.name), head: '', items: [] }
  const parts: Parts = { root, head: '', items: [] }
  for (let next = tokens.next(); !next.done; next = tokens.next()) {
    const token = next.value
    if (token.kind === 'close' && token.name === root.name) return parts
    if (token.kind === 'empty' && !CHANNEL.test(token.name) && !ITEM.test(token.name)) parts.head += token.text
    else if (token.kind === 'open' && CHANNEL.test(token.name)) parts.channel ??= token
    else if (token.kind === 'open' && token.name !== 'items') {
      const element = await readElement(token, tokens, pace)
      if (!ITEM.test(token.name)) parts.head += CONTENTS.test(token.name) ? '' : element
      else if (parts.items.length < MOST_ITEMS) parts.items.push(element)
    }
    if (parts.head.length > LONGEST_PART) throw failure('too_complex')
    await pace()
  }
  if (parts.items.length === 0) throw failure('damaged')
  return parts
}

/** Atom allows a document that is one entry. */
async function loneEntry(entry: Token, tokens: Iterator<Token>, pace: Pace): Promise<Parts> {
  return { root: opening('feed'), head: '', items: [await readElement(entry, tokens, pace)] }
}

/** Warnings of the program that made the feed may come first, in HTML. A whole page may not. */
async function findRoot(xml: string, tokens: Iterator<Token>, pace: Pace): Promise<Token> {
  for (let next = tokens.next(); !next.done && next.value.name !== 'html'; next = tokens.next()) {
    const { kind, name, text } = next.value
    if (kind !== 'close' && (ROOT.test(name) || (/(^|:)entry$/.test(name) && text.includes('2005/Atom'))))
      return next.value
    await pace()
  }
  throw wrongFormat(xml, 'not_feed')
}

function opening(name: string): Token {
  return { kind: 'open', name, text: `<${name}>` }
}

function wrap(start: Token, content: string): string {
  return `${start.text}${content}</${start.name}>`
}

function grouped(items: string[]): string[] {
  const groups = ['']
  for (const item of items) {
    const last = groups.pop() ?? ''
    groups.push(...(last.length > BATCH_LENGTH ? [last, item] : [last + item]))
  }
  return groups
}
