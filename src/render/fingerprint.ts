import { hash } from 'node:crypto'

const known = new WeakMap<object, string>()

/**
 * A short text that is equal for equal values, for cache keys. Whatever was read before a cached load began, such as
 * the viewer, belongs in its key this way: a topic could have been touched in between, unseen.
 */
export function fingerprint(value: object): string {
  let print = known.get(value)
  if (!print) {
    print = digest(JSON.stringify(value))
    known.set(value, print)
  }
  return print
}

/** 120 bits, safe in a URL. */
export function digest(content: string | Buffer): string {
  return hash('sha256', content, 'base64url').slice(0, 20)
}
