import { Problem } from '../../../problem.js'
import { foldCase } from '../../../text/fold.js'
import { plainText } from '../../../text/sanitize.js'
import { type Document, tidyBody } from '../text/document.js'
import { bylineOf, categoriesOf, lineOf, tagsOf } from '../text/facts.js'
import { firstHeadingOf, htmlOf } from '../text/html.js'

const LONGEST_BODY = 300_000
const LONGEST_METADATA = 50_000
const MOST_TERMS = 100
const LONGEST_TERM = 200

/** A text that is within the limits, with what had to be drawn from it. This is slow, so it precedes a transaction. */
export interface Prepared extends Document {
  firstHeading: string
  /** In folded case. */
  words: string
}

export function prepare({ metadata, body: typed }: Document, markup = 'markdown'): Prepared {
  const body = tidyBody(typed)
  const [tags, categories] = [tagsOf(metadata), categoriesOf(metadata)]
  requireWithin('body', body.length, LONGEST_BODY, 'long_body')
  requireWithin('metadata', JSON.stringify(metadata).length, LONGEST_METADATA, 'long_metadata')
  for (const [field, terms] of Object.entries({ tags, categories })) {
    requireWithin(field, terms.length, MOST_TERMS, 'many_terms')
    for (const term of terms) requireWithin(field, term.length, LONGEST_TERM, 'long_term')
  }

  const html = htmlOf(body, markup)
  const words = [...tags, ...categories, bylineOf(metadata), metadata.description, plainText(html)].map(lineOf)
  return { metadata, body, firstHeading: firstHeadingOf(html), words: foldCase(words.join(' ')) }
}

export function requireWithin(field: string, size: number, limit: number, key: string): void {
  if (size > limit) throw new Problem('invalid', `pages.problem.${key}`, { limit }, { field })
}
