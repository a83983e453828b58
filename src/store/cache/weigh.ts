const OBJECT = 56
const FIELD = 16
const STRING = 24
const BUFFER = 200

/** About how many bytes `value` keeps alive, erring on the high side. */
export function estimateBytes(value: unknown): number {
  const seen = new Set<object>()
  const left = [value]
  let bytes = 0
  while (left.length > 0) {
    const next = left.pop()
    bytes += FIELD
    if (typeof next === 'string') bytes += STRING + 2 * next.length
    if (typeof next !== 'object' || next === null || seen.has(next)) continue
    seen.add(next)
    if (ArrayBuffer.isView(next) || next instanceof ArrayBuffer) {
      bytes += BUFFER + next.byteLength
      continue
    }
    bytes += OBJECT
    for (const part of partsOf(next)) left.push(part)
  }
  return bytes
}

function partsOf(value: object): Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set || value instanceof Map ? value : Object.values(value)
}
