const SPECIAL = /[&<>"']/
/** From here, appending piece by piece would hold far more memory than the text does. */
const LONG = 4096

/** Makes text safe in HTML content and in a quoted attribute, by escaping `& < > " '`. */
export function escapeHtml(text: string): string {
  if (!SPECIAL.test(text)) return text
  return text.length < LONG ? escapeByCharacter(text) : escapeInBulk(text)
}

function escapeByCharacter(text: string): string {
  let escaped = ''
  let copied = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code > 62) continue
    let entity: string
    if (code === 38) entity = '&amp;'
    else if (code === 60) entity = '&lt;'
    else if (code === 62) entity = '&gt;'
    else if (code === 34) entity = '&quot;'
    else if (code === 39) entity = '&#39;'
    else continue
    escaped += text.slice(copied, index) + entity
    copied = index + 1
  }
  return escaped + text.slice(copied)
}

function escapeInBulk(text: string): string {
  let escaped = ''
  for (let start = 0; start < text.length; start += LONG) {
    const piece = text.slice(start, start + LONG)
    escaped += piece.replace(/[&<>"']/g, escapeByCharacter)
  }
  return escaped
}
