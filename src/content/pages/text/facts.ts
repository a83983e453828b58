import { readDate, splitDatedName, type WrittenDate } from './dates.js'
import type { Metadata } from './document.js'
import { splitName, termKeyOf, wordsOfName } from './names.js'

export const LONGEST_TITLE = 300

/** What is known of a page without its body. */
export interface Heading {
  name: string
  title: string
  metadata: Metadata
}

export function titleOf(metadata: Metadata, firstHeading: string, name: string): string {
  const { folder, filename } = splitName(name)
  const stem = filename === 'index' && folder ? splitName(folder).filename : splitDatedName(filename).stem
  return [...(lineOf(metadata.title) || firstHeading || wordsOfName(stem))].slice(0, LONGEST_TITLE).join('')
}

/** The front matter's date, else the name's. */
export function dateOf({ name, metadata }: Omit<Heading, 'title'>): WrittenDate | undefined {
  return readDate(lineOf(metadata.date)) ?? splitDatedName(splitName(name).filename).date
}

export function tagsOf({ tag, tags }: Metadata): string[] {
  return termsOf([tag, tags])
}

export function categoriesOf({ category, categories }: Metadata): string[] {
  return termsOf([category, categories])
}

/** The name that the front matter gives, which then stands in place of the account that wrote the page. */
export function bylineOf({ author }: Metadata): string {
  const names = [author].flat().map((one) => {
    // WordPress's exports have `display_name`.
    const { name, display_name }: Metadata = Object(one)
    return lineOf(one) || lineOf(name) || lineOf(display_name)
  })
  return names.filter(Boolean).join(', ')
}

/** A text, number or truth value as one line. Anything else gives the empty string. */
export function lineOf(value: unknown): string {
  if (!['string', 'number', 'boolean'].includes(typeof value)) return ''
  return String(value)
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ')
    .trim()
}

export function valueAt(metadata: Metadata, key: string): unknown {
  return Object.hasOwn(metadata, key) ? metadata[key] : undefined
}

function termsOf(values: unknown[]): string[] {
  const names = new Map<string, string>()
  for (const name of values.flat(3).map(lineOf)) {
    if (name && !names.has(termKeyOf(name))) names.set(termKeyOf(name), name)
  }
  return [...names.values()]
}
