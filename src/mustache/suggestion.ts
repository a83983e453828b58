import { nearest } from '../text/nearest.js'
import { quote } from './error.js'

const MOST_CANDIDATES = 5000

/** The end of an error's reason that offers the nearest name, or nothing when none is near. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  const others: string[] = []
  for (const candidate of candidates) if (candidate !== name && others.push(candidate) === MOST_CANDIDATES) break
  const near = nearest(name, others)
  return near === undefined ? '' : `. Did you mean ${quote(near)}?`
}
