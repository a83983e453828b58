import { distance } from 'fastest-levenshtein'

const LONGEST_WORD = 100

/** The candidate that `word` is most likely a slip for, if any is near enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined
  const typed = squash(word)
  let least = Math.max(1, Math.round(typed.length / 3)) + 1
  let best: string | undefined
  for (const candidate of candidates) {
    const known = squash(candidate)
    const edits = distance(typed, known)
    // Two neighbours swapped are one slip, but two edits.
    const slips = edits === 2 && letters(typed) === letters(known) ? 1 : edits
    if (slips < least) [best, least] = [candidate, slips]
  }
  return best
}

/** A sentence that offers the nearest candidate or, failing that, lists them. */
export function suggest(word: string, candidates: readonly string[]): string {
  const near = nearest(word, candidates)
  if (near !== undefined) return `Did you mean "${near}"?`
  if (candidates.length === 0) return 'Remove it.'
  return `Use one of: ${candidates.slice(0, 30).join(', ')}${candidates.length > 30 ? ', …' : '.'}`
}

function squash(word: string): string {
  return word.toLowerCase().replace(/[\s_-]/g, '')
}

function letters(word: string): string {
  return [...word].sort().join('')
}
