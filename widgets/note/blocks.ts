// These read sanitised HTML, where every tag is closed, an empty one ends in `/>` and text holds no `<` or `>`.

const PIECE = /<(\/?)(\w+)[^>]*?(\/?)>|[^<]+/g
const HEADING = /<(\/?)h([1-6])/g
const WORTH_HIDING = 80

/** The frame's title is an h2, so the note's own headings begin at h3. */
export function lowerHeadings(html: string): string {
  const highest = [1, 2, 3, 4, 5, 6].find((level) => html.includes(`<h${level}`)) ?? 3
  return html.replace(HEADING, (_, slash, level) => `<${slash}h${Math.min(6, Number(level) - highest + 3)}`)
}

/** Cuts after the whole block that passes `length` characters, unless that is a heading or little would be left. */
export function splitAfter(html: string, length?: number): [string, string] {
  if (length === undefined) return [html, '']
  let depth = 0
  let read = 0
  for (const { 0: piece, 1: closes, 2: tag, 3: empty, index } of html.matchAll(PIECE)) {
    if (!tag) read += piece.length
    else if (!empty) depth += closes ? -1 : 1
    if (!closes || depth > 0 || read < length || /^h\d$/.test(tag ?? '')) continue

    const cut = index + piece.length
    if (textLength(html.slice(cut)) < WORTH_HIDING) break
    return [html.slice(0, cut), html.slice(cut)]
  }
  return [html, '']
}

export function textLength(html: string): number {
  return html.replace(/<[^>]*>/g, '').trim().length
}
