import { CST, type Document, isScalar, Lexer, visit } from 'yaml'

export const DEEPEST = 64

/** Each alias is resolved by a search of the whole document. */
const ALIAS_WEIGHT = 100

/** Marks that the lexer adds, which are not in the text. */
const MARKERS = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR]

/** The parser takes up to a kilobyte for each token, so the text is first measured by the lexer, which keeps none. */
export function findExcess(
  source: string,
  mostTokens: number,
): { excess: 'tokens' | 'depth'; offset: number } | undefined {
  let [tokens, depth, offset] = [0, 0, 0]
  for (const token of new Lexer().lex(source)) {
    if (MARKERS.includes(token)) continue
    if (token === '[' || token === '{') depth++
    if (token === ']' || token === '}') depth = Math.max(0, depth - 1)
    if (depth > DEEPEST) return { excess: 'depth', offset }
    tokens += token.startsWith('*') ? ALIAS_WEIGHT : 1
    if (tokens > mostTokens) return { excess: 'tokens', offset }
    offset += token.length
  }
  return undefined
}

/** The offset of a key that its map has already. The library's own search compares every key with every other. */
export function findRepeatedKey(document: Document): number | undefined {
  let offset: number | undefined
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<string>()
      for (const { key } of items) {
        if (!isScalar(key) || typeof key.value === 'symbol') continue
        if (seen.has(String(key.value))) offset ??= key.range?.[0]
        seen.add(String(key.value))
      }
    },
  })
  return offset
}

/** Each syntax error is an exception, and a text may hold as many as it has tokens. */
export function withoutStackTraces<T>(work: () => T): T {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 0
  try {
    return work()
  } finally {
    Error.stackTraceLimit = stackTraceLimit
  }
}

/** Also true of a value that holds itself through an alias. */
export function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner))
}
