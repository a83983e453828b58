/** The first `most` UTF-16 units, never ending in half a character. */
export function clip(text: string, most: number): string {
  return text.slice(0, most).replace(/[\ud800-\udbff]$/, '')
}

/** One line of at most `most` characters, ending in an ellipsis if it was cut. */
export function oneLine(text: string, most: number): string {
  const line = text
    .slice(0, most * 10)
    .replace(/\s+/g, ' ')
    .replace(/\p{Cc}/gu, '')
    .trim()
  return line.length <= most ? line : `${clip(line, most - 1).replace(/ \S{0,20}$/, '')}…`
}

/** At most `most` characters and an ellipsis, cut after a whole word where the text has any. */
export function toWholeWords(text: string, most: number): string {
  const letters = [...text.slice(0, 2 * most + 1)]
  const kept = letters.slice(0, most).join('')
  return letters.length <= most ? kept : `${kept.replace(/\s+\S*$/, '')}…`
}
