import { foldCase } from '../../../text/fold.js'

const LONGEST_SLUG = 80
const MOST_PART_BYTES = 200
const UNTITLED = /^untitled(?:-draft)?(?:-\d+)?$/i

/** The folder that an export keeps drafts in, which no name can therefore hold. */
export const DRAFTS_FOLDER = '_drafts'

/** As ruhoh makes them, so that its addresses hold. Letters of every script stay. */
export function slugOf(text: string): string {
  return text
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}_+]+/gu, '-')
    .replace(/^-|-$/g, '')
}

/** A name for a page with this title, or the empty string if the title has no letter or digit. */
export function nameFromTitle(title: string): string {
  return tidyName(slugOf([...title.replaceAll('/', ' ')].slice(0, LONGEST_SLUG).join('')))
}

/** A path that is safe in an address and as a file's name on any system. */
export function tidyName(typed: string): string {
  return typed.normalize('NFC').split(/[/\\]/).map(tidyPart).filter(Boolean).join('/')
}

export function tidyCollectionName(typed: string): string {
  return tidyPart(typed.normalize('NFC').toLowerCase()).replace(/^-+/, '')
}

export function nameKeyOf(name: string): string {
  return name.toLowerCase()
}

/** One spelling for a tag, category or author. It stands in addresses, where an empty part or one of dots would be lost. */
export function termKeyOf(name: string): string {
  const parts = foldCase(name)
    .split('/')
    .map((part) => part.trim())
    .filter(Boolean)
  return parts.map((part) => part.replace(/^\.\.?$/, (dots) => '·'.repeat(dots.length))).join('/') || '∕'
}

export function splitName(name: string): { folder: string; filename: string } {
  const cut = name.lastIndexOf('/')
  return { folder: name.slice(0, Math.max(cut, 0)), filename: name.slice(cut + 1) }
}

export function isUntitled(name: string): boolean {
  return UNTITLED.test(splitName(name).filename)
}

/** `getting-started` reads "Getting started". */
export function wordsOfName(name: string): string {
  const words = name.replace(/[-_\s]+/g, ' ').trim() || name
  return words.replace(/^./u, (first) => first.toUpperCase())
}

function tidyPart(part: string): string {
  const safe = part
    .trim()
    .replace(/[\s\p{Cc}\p{Cs}<>:"|?*#%/\\]+/gu, '-')
    .replace(/^\.+|\.+$/g, '')
  const short = Buffer.from(safe)
    .subarray(0, MOST_PART_BYTES)
    .toString()
    .replace(/\uFFFD+$/, '')
  return short.toLowerCase() === DRAFTS_FOLDER ? 'drafts' : short
}
