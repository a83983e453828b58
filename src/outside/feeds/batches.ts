import { failure } from '../failure.js'
import type { Pace } from '../pace.js'
import { wrongFormat } from '../text.js'
import { type Token, tokensOf } from './tokens.js'

export const MOST_ITEMS = 500
const BATCH_LENGTH = 64_000
const LONGEST_PART = 500_000
/** Only the start of a text is ever shown, so the rest of a long one is not parsed. */
const LONGEST_TEXT = 10_000
const PROSE = /^(title|description|summary|content|content:encoded|subtitle)$/
const ROOT = /^(?:[\w.-]+:)?(rss|rdf|feed)$/
const ITEM = /^(?:(?:atom|a10|a|rss|ns\d+):)?(item|entry)$/

export type Dialect = 'rss' | 'rdf' | 'feed'

/**
 * Cuts an XML feed into small well-formed feeds, each with the channel's own elements and some of its items, so that
 * no single parse takes long. It drops what stands around the root element, and closes what was left open.
 */
export async function batchesOf(xml: string, pace: Pace): Promise<{ dialect: Dialect; batches: string[] }> {
  const tokens = tokensOf(xml)
  const root = await findRoot(xml, tokens, pace)
  const dialect = ROOT.exec(root.name)?.[1] as Dialect

  let [before, after] = [root.text, '']
  const items: string[] = []
  const open = [root]
  let ended = root.kind === 'empty'
  for (let next = tokens.next(); !next.done && !ended; next = tokens.next()) {
    const token = next.value
    let text = ''
    if (token.kind === 'open' && ITEM.test(token.name)) {
      const item = await readElement(token, tokens, pace)
      if (items.length < MOST_ITEMS) items.push(item)
    } else if (token.kind === 'open' && !/^(rss:)?(channel|items)$/.test(token.name)) {
      const element = await readElement(token, tokens, pace)
      // RDF's table of contents is often out of step with the items themselves.
      if (!/(^|:)seq$/.test(token.name)) text = element
    } else if (token.name !== 'items') text = place(token, open)

    if (items.length > 0) after += text
    else before += text
    if (before.length + after.length > LONGEST_PART) throw failure('too_complex')
    ended = open.length === 0
    await pace()
  }
  if (!ended && items.length === 0) throw failure('damaged')
  return { dialect, batches: grouped(items).map((group) => before + group + after + closing(open)) }
}

/** Warnings of the program that made the feed may come first, in HTML. A whole page may not. */
async function findRoot(xml: string, tokens: Iterator<Token>, pace: Pace): Promise<Token> {
  for (let next = tokens.next(); !next.done && next.value.name !== 'html'; next = tokens.next()) {
    if (next.value.kind !== 'close' && ROOT.test(next.value.name)) return next.value
    await pace()
  }
  throw wrongFormat(xml, 'not_feed')
}

async function readElement(start: Token, tokens: Iterator<Token>, pace: Pace): Promise<string> {
  const open = [start]
  let element = start.text
  let prose = PROSE.test(start.name) ? { depth: 1, from: 0 } : undefined
  while (open.length > 0) {
    const next = tokens.next()
    if (next.done) throw failure('damaged')
    const token = next.value
    const isSurplus = prose && element.length - prose.from > LONGEST_TEXT
    const closesProse = token.kind === 'close' && open.slice(0, prose?.depth).some(({ name }) => name === token.name)
    if (!isSurplus || closesProse) element += place(token, open)

    if (prose && open.length < prose.depth) prose = undefined
    if (!prose && token.kind === 'open' && PROSE.test(token.name)) prose = { depth: open.length, from: element.length }
    if (element.length > LONGEST_PART) throw failure('too_complex')
    await pace()
  }
  return element
}

/** The text to write for a token, keeping `open` in step. An end tag also ends what is open inside its element. */
function place(token: Token, open: Token[]): string {
  if (token.kind === 'open') open.push(token)
  if (token.kind !== 'close') return token.text
  const depth = open.findLastIndex(({ name }) => name === token.name)
  return depth < 0 ? '' : closing(open.splice(depth))
}

function closing(open: Token[]): string {
  return open.reduce((tags, { name }) => `</${name}>${tags}`, '')
}

function grouped(items: string[]): string[] {
  const groups = ['']
  for (const item of items) {
    const last = groups.pop() ?? ''
    groups.push(...(last.length > BATCH_LENGTH ? [last, item] : [last + item]))
  }
  return groups
}
