const MOST_NAMES = 40
const LONGEST_EXAMPLE = 60

interface Name {
  /** As it is typed into a template. */
  tag: string
  example: string
}

/** The first tags that a template could use on this value. A list is shown by its first item. */
export function outline(value: unknown): Name[] {
  const names: Name[] = []
  for (const name of namesIn(value, [])) if (names.push(name) === MOST_NAMES) break
  return names
}

function* namesIn(value: unknown, path: string[]): Generator<Name> {
  const name = path.join('.') || '.'
  if (Array.isArray(value)) {
    for (const { tag, example } of namesIn(value[0], [])) yield { tag: `{{#${name}}}${tag}{{/${name}}}`, example }
  } else if (typeof value === 'object' && value !== null) {
    for (const [key, inner] of Object.entries(value)) yield* namesIn(inner, [...path, key])
  } else yield { tag: `{{${name}}}`, example: String(value ?? '').slice(0, LONGEST_EXAMPLE) }
}
