import { renderMarkdown } from '../../text/markdown.js'
import { plainText } from '../../text/sanitize.js'
import { toWholeWords } from '../../text/shorten.js'

const LONGEST = 200

/** The first paragraph of some Markdown as plain text, cut after a whole word where it has any. */
export function excerptOf(markdown: string): string {
  const [paragraph] = markdown.slice(0, 10 * LONGEST).split(/\n\s*\n/)
  if (!paragraph) return ''
  return toWholeWords(plainText(renderMarkdown(paragraph)), LONGEST)
}
