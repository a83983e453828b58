import type { Feed, FeedItem } from '../../kit/outside.js'
import { textOf } from '../document-text.js'
import { failure } from '../failure.js'
import { parseJson } from '../json.js'
import { createPace, type Pace } from '../pace.js'
import type { Document } from '../source.js'
import { webLink } from '../web-link.js'
import { batchesOf, MOST_ITEMS } from './batches.js'
import { readDate } from './dates.js'
import { type RawFeed, type RawItem, READ_XML, readJsonFeed } from './dialects.js'
import { plain } from './plain-text.js'

const LONGEST_TITLE = 500
const LONGEST_STAND_IN = 120
const LONGEST_SUMMARY = 300
const LONGEST_NAME = 100

export async function readFeed(document: Document): Promise<Feed> {
  const pace = createPace()
  const parts = await rawParts(textOf(document), pace)
  const [channel] = parts
  if (!channel) throw failure('not_feed')

  const base = baseFrom(channel.bases, document.url)
  const items: FeedItem[] = []
  for (const item of parts.flatMap((part) => part.items)) {
    items.push(readItem(item, base))
    await pace()
  }
  return {
    title: plain(channel.title, LONGEST_NAME),
    url: firstOf(channel.links, (link) => webLink(link, base)),
    items,
  }
}

async function rawParts(text: string, pace: Pace): Promise<RawFeed[]> {
  if (text.trimStart().startsWith('{')) {
    const json = await parseJson(text, 'not_feed')
    return [orNotFeed(() => readJsonFeed(json, MOST_ITEMS))]
  }

  const { dialect, batches } = await batchesOf(text, pace)
  const parts: RawFeed[] = []
  for (const batch of batches) {
    parts.push(orNotFeed(() => READ_XML[dialect](batch)))
    await pace()
  }
  return parts
}

function orNotFeed(parse: () => RawFeed): RawFeed {
  try {
    return parse()
  } catch {
    throw failure('not_feed')
  }
}

function readItem(item: RawItem, feedBase: string): FeedItem {
  const base = baseFrom(item.bases, feedBase)
  const title = plain(item.title, LONGEST_TITLE)
  const summary = firstOf(item.texts, (text) => plain(text, title ? LONGEST_SUMMARY : LONGEST_STAND_IN)) ?? ''
  return {
    title: title || summary,
    url: firstOf(item.links, (link) => webLink(asMeant(link), base)),
    date: firstOf(item.dates, readDate),
    summary: title && summary !== title ? summary : '',
    author: firstOf(item.authors, (value) => plain({ value }, LONGEST_NAME)) ?? '',
  }
}

/** Links are escaped twice, as titles are, and people leave out the scheme. */
function asMeant(link: string | undefined): string | undefined {
  return link?.replace(/&(amp|#0?38);/g, '&').replace(/^\s*www\./i, 'https://www.')
}

function baseFrom(bases: (string | undefined)[], outer: string): string {
  return bases.reduce<string>((base, inner) => webLink(inner, base) ?? base, outer)
}

function firstOf<Raw>(candidates: Raw[], read: (raw: Raw) => string | null): string | null {
  for (const candidate of candidates) {
    const value = read(candidate)
    if (value) return value
  }
  return null
}
