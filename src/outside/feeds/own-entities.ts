import type { Token } from './tokens.js'

const LONGEST_PROLOG = 10_000
/** Only short, plain values, so that none can name a file or multiply through another. */
const DEFINITION = /<!ENTITY\s+(\w{1,32})\s+(?:"([^"<>&%]{0,200})"|'([^'"<>&%]{0,200})')\s*>/g
const OF_XML = /^(amp|lt|gt|quot|apos)$/

/** The tokens with the entities filled in that the document's own DTD defines. */
export function* withOwnEntities(xml: string, tokens: Generator<Token>): Generator<Token> {
  const values = new Map<string, string>()
  for (const [, name = '', double, single] of xml.slice(0, LONGEST_PROLOG).matchAll(DEFINITION)) {
    if (!OF_XML.test(name)) values.set(`&${name};`, (double ?? single ?? '').replaceAll("'", '&apos;'))
  }
  if (values.size === 0) return yield* tokens
  for (const token of tokens) {
    yield { ...token, text: token.text.replace(/&\w+;/g, (reference) => values.get(reference) ?? reference) }
  }
}
