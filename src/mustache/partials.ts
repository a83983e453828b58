import { folderPartials } from './folders.js'

/** A partial's source, with the file that errors should name. */
export interface PartialText {
  source: string
  file: string
}

/** A map from names to sources, a function of the name, a list of folders to search in order, or a source. */
export type Partials =
  | Readonly<Record<string, string | PartialText>>
  | ReadonlyMap<string, string | PartialText>
  | ((name: string) => string | PartialText | null | undefined)
  | readonly string[]
  | PartialSource

export interface PartialSource {
  read(name: string): string | PartialText | null | undefined
  /** The names to suggest from, where they can be known. */
  list(): Iterable<string>
}

export function partialSource(partials: Partials): PartialSource {
  if (typeof partials === 'function') return { read: partials, list: () => [] }
  if (Array.isArray(partials)) return folderPartials(partials)
  if (partials instanceof Map) return { read: (name) => partials.get(name), list: () => partials.keys() }
  if (typeof partials !== 'object') throw new TypeError('partials must be a map, a function or a list of folders')
  if (isSource(partials)) return partials
  return {
    read: (name) => (Object.hasOwn(partials, name) ? Reflect.get(partials, name) : undefined),
    list: () => Object.keys(partials),
  }
}

function isSource(partials: object): partials is PartialSource {
  return Object.hasOwn(partials, 'read') && typeof Reflect.get(partials, 'read') === 'function'
}
