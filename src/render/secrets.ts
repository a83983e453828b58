import type { Drawing } from './drawing.js'

const MASK = '••••'
const SHORTEST_TOKEN = 12

/** A copy of the widget's options with its secrets readable. One that this site's key cannot open is left out. */
export function openSecrets({ scene, placement }: Drawing): Record<string, unknown> {
  const options = structuredClone(placement.widget.options)
  for (const { name, type } of placement.definition.options) {
    const sealed = options[name]
    if (type === 'secret') options[name] = typeof sealed === 'string' ? scene.portal.secrets.open(sealed) : undefined
  }
  return options
}

/** `value` with the widget's secrets masked, in case its code passed one on, or an outside service echoed it. */
export function maskSecrets<T>(drawing: Drawing, value: T): T {
  const specs = drawing.placement.definition.options.filter(({ type }) => type === 'secret')
  if (specs.length === 0 || value === undefined) return value

  const options = openSecrets(drawing)
  const secrets = specs.map(({ name }) => options[name]).filter((secret): secret is string => Boolean(secret))
  if (secrets.length === 0) return value

  const spellings = [...new Set(secrets.flatMap(spellingsOf))].sort((a, b) => b.length - a.length)
  // A short secret may be a part of an ordinary name, which the partial needs as it is.
  const inNames = spellings.filter((each) => each.length >= SHORTEST_TOKEN)
  const masked = (_: string, item: unknown): unknown => {
    if (typeof item === 'string') return mask(item, spellings)
    if (typeof item !== 'object' || item === null || Array.isArray(item)) return item
    return Object.fromEntries(Object.entries(item).map(([key, inner]) => [mask(key, inNames), inner]))
  }
  return JSON.parse(JSON.stringify(value), masked)
}

function mask(text: string, spellings: string[]): string {
  return spellings.reduce((masked, each) => masked.replaceAll(each, MASK), text)
}

/** As it is, and as an address, JSON or sanitised HTML holds it. */
function spellingsOf(secret: string): string[] {
  // A service that is sent `Bearer abc…` tends to echo the token alone.
  const parts = [secret, ...secret.split(/\s+/).filter((word) => word.length >= SHORTEST_TOKEN)]
  return parts.flatMap((part) => {
    const inHtml = part.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
    return [part, encodeURIComponent(part), JSON.stringify(part).slice(1, -1), inHtml, inHtml.replaceAll('"', '&quot;')]
  })
}
