import type { Drawing } from './drawing.js'

const MASK = '••••'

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
export function withoutSecrets<T>(drawing: Drawing, value: T): T {
  const specs = drawing.placement.definition.options.filter(({ type }) => type === 'secret')
  if (specs.length === 0 || value === undefined) return value

  const options = openSecrets(drawing)
  const secrets = specs.map(({ name }) => options[name]).filter((secret): secret is string => Boolean(secret))
  if (secrets.length === 0) return value

  // A service that is sent `Bearer abc…` tends to echo the token alone.
  const parts = secrets.flatMap((secret) => [secret, ...secret.split(/\s+/).filter((word) => word.length >= 12)])
  const mask = (text: string): string => parts.reduce((masked, part) => masked.replaceAll(part, MASK), text)
  return JSON.parse(JSON.stringify(value, (_, item) => (typeof item === 'string' ? mask(item) : item)))
}
