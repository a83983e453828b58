import { escapeUTF8 } from 'entities'
import { mapAttributes } from '../../../text/attributes.js'
import { instantsAt } from '../../events/wall-clock.js'
import type { Collection } from '../collections.js'
import { feedPath, indexPath, pagePath } from '../paths.js'
import type { Brief } from '../rows.js'
import { instantOf } from '../text/dates.js'
import { bylineOf, categoriesOf, dateOf, tagsOf } from '../text/facts.js'
import { bodyOf } from './body.js'
import { listRows } from './list.js'
import { narrowTo, type Shelf } from './shelf.js'

const ITEMS = 20
const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

/** RSS 2.0 of the newest pages. A time that was written with no zone is in the site's. */
export async function feedOf(shelf: Shelf, collection: Collection, timeZone: string): Promise<string> {
  const { url, owner } = shelf
  const { rows } = await listRows(narrowTo(shelf, collection), { order: 'newest', limit: ITEMS })
  const items = await Promise.all(rows.map((row) => itemOf(shelf, collection, row, timeZone)))
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">',
    '<channel>',
    element('title', `${collection.title} · ${owner.title}`),
    element('link', url.absolute(indexPath(owner, collection))),
    element('description', collection.description || collection.title),
    `<atom:link href="${escapeUTF8(url.absolute(feedPath(owner, collection)))}" rel="self" type="application/rss+xml"/>`,
    ...items,
    '</channel>',
    '</rss>\n',
  ].join('\n')
}

async function itemOf(shelf: Shelf, collection: Collection, row: Brief, timeZone: string): Promise<string> {
  const link = shelf.url.absolute(pagePath(shelf.owner, row))
  const { content } = await bodyOf(shelf, collection, row)
  const fields = [
    element('title', row.title),
    element('link', link),
    // The id, so that a reader does not take a page for new when its address changes.
    `<guid isPermaLink="false">${row.id}</guid>`,
    element('pubDate', publishedAt(row, timeZone)),
    element('dc:creator', bylineOf(row.metadata)),
    ...[...categoriesOf(row.metadata), ...tagsOf(row.metadata)].map((name) => element('category', name)),
    element('description', withWholeLinks(content, link)),
  ]
  return `<item>${fields.join('')}</item>`
}

function publishedAt(row: Brief, timeZone: string): string {
  const date = dateOf(row)
  if (!date) return ''
  const zoned = date.offset !== undefined || date.day < '1900'
  return ((!zoned && instantsAt(`${date.day}T${date.time}`, timeZone)[0]) || new Date(instantOf(date))).toUTCString()
}

function withWholeLinks(html: string, page: string): string {
  return mapAttributes(html, (name, value) => {
    const relative = (name === 'href' || name === 'src') && !URL.canParse(value) && URL.canParse(value, page)
    return relative ? new URL(value, page).href : value
  })
}

function element(name: string, text: string): string {
  return text && `<${name}>${escapeUTF8(text.replace(NOT_IN_XML, ''))}</${name}>`
}
