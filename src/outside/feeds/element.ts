import { failure } from '../failure.js'
import type { Pace } from '../pace.js'
import { type Token, textToken } from './tokens.js'

export const LONGEST_PART = 500_000
/** Only the start of a text is ever shown, so the rest of a long one is not parsed. */
const LONGEST_TEXT = 10_000
/** The parser refuses a whole document for deeper nesting, or for one of these names. */
const MOST_DEPTH = 50
const RESERVED = /^(__proto__|constructor|prototype)$/
/** Atom 0.3 allows it for any text. */
const BASE64 = /\smode=["']base64/
const PROSE = /^(title|description|summary|content|content:encoded|subtitle)$/

/** The element that `start` opens, as well-formed XML. */
export async function readElement(start: Token, tokens: Iterator<Token>, pace: Pace): Promise<string> {
  const open = [start]
  let element = start.text
  let prose = PROSE.test(start.name) ? { depth: 1, from: 0 } : undefined
  while (open.length > 0) {
    const next = tokens.next()
    if (next.done) throw failure('damaged')
    const token = decodedIn(open.at(-1), next.value)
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

function decodedIn(parent: Token | undefined, token: Token): Token {
  const isEncoded = token.kind === 'text' && BASE64.test(parent?.text.slice(0, 200) ?? '')
  return isEncoded ? textToken(Buffer.from(token.text, 'base64').toString(), /&/g) : token
}

/** The text to write for a token, keeping `open` in step. An end tag also ends what is open inside its element. */
function place(token: Token, open: Token[]): string {
  if (token.kind !== 'text' && (RESERVED.test(token.name) || (token.kind === 'open' && open.length >= MOST_DEPTH)))
    return ' '
  if (token.kind === 'open') open.push(token)
  if (token.kind !== 'close') return token.text
  const depth = open.findLastIndex(({ name }) => name === token.name)
  return depth < 0 ? '' : closing(open.splice(depth))
}

function closing(open: Token[]): string {
  return open.reduce((tags, { name }) => `</${name}>${tags}`, '')
}
