import { quote } from './error.js'

const LONGEST_NAME = 64
const MOST_CANDIDATES = 5000

/** The end of an error's reason that offers the nearest name, or nothing when none is near. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  if (name.length > LONGEST_NAME) return ''
  let nearest: string | undefined
  let least = Math.max(1, Math.floor(name.length / 3)) + 1
  let tried = 0
  for (const candidate of candidates) {
    if (++tried > MOST_CANDIDATES) break
    if (candidate === name || Math.abs(candidate.length - name.length) >= least) continue
    const edits = distance(name.toLowerCase(), candidate.toLowerCase())
    if (edits < least) [nearest, least] = [candidate, edits]
  }
  return nearest === undefined ? '' : `. Did you mean ${quote(nearest)}?`
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
function distance(a: string, b: string): number {
  const width = b.length + 1
  const table = new Uint8Array((a.length + 1) * width)
  const cell = (i: number, j: number): number => (i === 0 || j === 0 ? i + j : (table[i * width + j] ?? 0))
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const replaced = cell(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1)
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? cell(i - 2, j - 2) + 1 : replaced
      table[i * width + j] = Math.min(cell(i - 1, j) + 1, cell(i, j - 1) + 1, replaced, swapped)
    }
  }
  return cell(a.length, b.length)
}
