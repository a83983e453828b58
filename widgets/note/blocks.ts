// These read sanitised HTML, where every tag is closed, an empty one ends in `/>` and text holds no `<` or `>`.

const PIECE = /<(\/?)(\w+)[^>]*?(\/?)>|[^<]+/g
const HEADING = /<(\/?)h([1-6])/g
const WORTH_HIDING = 80

/** The frame's title is an h2, so the note's own headings begin at h3. */
export function lowerHeadings(html: string): string {
  const highest = [1, 2, 3, 4, 5, 6].find((level) => html.includes(`<h${level}`)) ?? 3
  return html.replace(HEADING, (_, slash, level) => `<${slash}h${Math.min(6, Number(level) - highest + 3)}`)
}

/** Cuts between whole blocks, at the place nearest to `length` characters: not after a heading, nor near the end. */
export function splitAfter(html: string, length?: number): [string, string] {
  if (length === undefined) return [html, '']
  let [depth, read, cut, miss] = [0, 0, html.length, Number.POSITIVE_INFINITY]
  for (const { 0: piece, 1: closes, 2: tag, 3: empty, index } of html.matchAll(PIECE)) {
    if (!tag) read += piece.length
    else if (!empty) depth += closes ? -1 : 1
    if (!closes || depth > 0 || /^h\d$/.test(tag ?? '')) continue
    if (Math.abs(read - length) > miss) break
    cut = index + piece.length
    miss = Math.abs(read - length)
  }
  return textLength(html.slice(cut)) < WORTH_HIDING ? [html, ''] : [html.slice(0, cut), html.slice(cut)]
}

export function textLength(html: string): number {
  return html.replace(/<[^>]*>/g, '').trim().length
}
