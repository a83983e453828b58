/** All the values that a name is known to take. */
export type Candidates = unknown[]

/** Stands for a value whose names cannot be known beforehand, such as a link's parameters. */
export const ANYTHING: unique symbol = Symbol('anything')

export interface Miss {
  path: string[]
  /** The part of the path that nothing has. */
  key: string
  /** What there is in its place. */
  known: string[]
}

const LOOP_NAMES = ['-first', '-last', '-index']

/** Looks a dotted name up as Mustache does, but in every candidate at once. */
export function lookUp(contexts: Candidates[], path: string[]): Candidates | Miss {
  const [first] = path
  if (first === undefined) return contexts.at(-1) ?? []
  if (LOOP_NAMES.includes(first) && contexts.length > 1) return [true]

  let found = contexts.flat()
  for (const key of path) {
    const inner = found.flatMap((holder) => valuesAt(holder, key))
    if (inner.length === 0) return { path, key, known: found.flatMap(namesIn) }
    found = inner
  }
  return found
}

function valuesAt(holder: unknown, key: string): Candidates {
  if (holder === ANYTHING) return [ANYTHING]
  if (key === 'length' && (typeof holder === 'string' || Array.isArray(holder))) return [0]
  if (Array.isArray(holder)) return /^\d+$/.test(key) ? holder : []
  return namesIn(holder).includes(key) ? [(holder as Record<string, unknown>)[key]] : []
}

function namesIn(holder: unknown): string[] {
  return typeof holder === 'object' && holder !== null && !Array.isArray(holder) ? Object.keys(holder) : []
}
