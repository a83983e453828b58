import { textOf, wrongFormat } from './document-text.js'
import { failure } from './failure.js'
import { createPace } from './pace.js'
import type { Document } from './source.js'

const MOST_VALUES = 300_000
const MOST_DEPTH = 200
const STRIDE = 100_000

export function readJson(document: Document): Promise<unknown> {
  return parseJson(textOf(document), 'not_json')
}

export async function parseJson(text: string, reason: string): Promise<unknown> {
  if (text.trimStart().startsWith('<')) throw wrongFormat(text, reason)
  await checkComplexity(text)
  try {
    return JSON.parse(text)
  } catch {
    throw failure(reason)
  }
}

/** JSON.parse cannot be paused, and its time and memory follow the number of values rather than the text's length. */
async function checkComplexity(text: string): Promise<void> {
  const pace = createPace()
  let [values, depth, inString] = [0, 0, false]
  for (let at = 0, rested = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '"') inString = !inString
    else if (inString) at += character === '\\' ? 1 : 0
    else if (character === ',') values++
    else if (character === '[' || character === '{') [values, depth] = [values + 1, depth + 1]
    else if (character === ']' || character === '}') depth--

    if (values > MOST_VALUES || depth > MOST_DEPTH) throw failure('too_complex')
    if (at - rested > STRIDE) {
      rested = at
      await pace()
    }
  }
}
