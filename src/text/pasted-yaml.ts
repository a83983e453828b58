import { CST, Lexer } from 'yaml'

const FENCED = /^(\s*)```[\w ]*\n(.*\n)```\s*$/s
/** A line's indentation, its list dashes, and its key with the space after the colon. */
const LEAD = /^[ \u00a0]*(?:-[ \u00a0]+)*(?:[\w-]+:[ \u00a0]+)?/gm

/** YAML that was copied from a web page, without its code fence and its no-break spaces. Lines stay where they were. */
export function mendPasted(source: string): string {
  const unfenced = source.replace(FENCED, '$1\n$2')
  if (!unfenced.includes('\u00a0')) return unfenced

  const inLiteral = literalsOf(unfenced)
  return unfenced.replace(LEAD, (lead, offset: number) => (inLiteral[offset] ? lead : lead.replaceAll('\u00a0', ' ')))
}

/** Marks each character of a block or quoted text, where a no-break space is meant. */
function literalsOf(source: string): Uint8Array {
  const marks = new Uint8Array(source.length)
  let [offset, afterHeader, isBlock] = [0, false, false]
  for (const token of new Lexer().lex(source)) {
    if (token === CST.SCALAR) [isBlock, afterHeader] = [afterHeader, false]
    if (token === CST.SCALAR || token === CST.DOCUMENT || token === CST.FLOW_END) continue
    if (isBlock || /^["']/.test(token)) marks.fill(1, offset, offset + token.length)
    else if (/^[|>]/.test(token)) afterHeader = true
    isBlock = false
    offset += token.length
  }
  return marks
}
