import type { SnippetPart } from '../../../kit/pages.js'
import { foldCase } from '../../../text/fold.js'

const BEFORE = 60
const LENGTH = 220

/** The stretch of `whole` around the first of the folded `words`, with each of them marked. */
export function snippetOf(whole: string, words: string[]): SnippetPart[] {
  const letters = [...whole.normalize('NFC')]
  const marked = marksOf(letters, words)
  let start = Math.max(0, marked.indexOf(1) - BEFORE)
  if (start > 0) start += letters.slice(start, start + BEFORE / 2).indexOf(' ') + 1
  let end = Math.min(letters.length, start + LENGTH)
  if (end < letters.length) end += Math.max(0, letters.slice(end, end + BEFORE / 2).indexOf(' '))

  const parts: SnippetPart[] = start > 0 ? [{ text: '… ', hit: false }] : []
  for (let at = start; at < end; at++) {
    const [last, hit] = [parts.at(-1), marked[at] === 1]
    if (last?.hit === hit) last.text += letters[at]
    else parts.push({ text: letters[at] ?? '', hit })
  }
  return end < letters.length ? [...parts, { text: '…', hit: false }] : parts
}

/** Folding changes lengths (ß is ss), so each folded unit remembers the letter that it came from. */
function marksOf(letters: string[], words: string[]): Uint8Array {
  const folds = new Map([...new Set(letters)].map((letter) => [letter, foldCase(letter)]))
  const pieces = letters.map((letter) => folds.get(letter) ?? letter)
  const sources = pieces.flatMap((piece, index) => Array<number>(piece.length).fill(index))
  const folded = pieces.join('')
  const marked = new Uint8Array(letters.length)
  for (const word of words) {
    for (let at = folded.indexOf(word); at >= 0; at = folded.indexOf(word, at + word.length)) {
      marked.fill(1, sources[at], (sources[at + word.length - 1] ?? 0) + 1)
    }
  }
  return marked
}
