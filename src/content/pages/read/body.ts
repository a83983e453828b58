import { withoutIds } from '../../../text/attributes.js'
import { plainText } from '../../../text/sanitize.js'
import { toWholeWords } from '../../../text/shorten.js'
import type { Collection } from '../collections.js'
import type { Brief, Whole } from '../rows.js'
import { composeBody, htmlOf, type Section } from '../text/html.js'
import { summaryOf } from '../text/summary.js'
import type { Shelf } from './shelf.js'

const LONGEST_EXCERPT = 240

/** Sanitised HTML, but for `excerpt`. It is drawn when it is read, so that it follows the site's path and the settings. */
export interface Body {
  content: string
  summary: string
  excerpt: string
  more: boolean
  sections: Section[]
}

/** A revision never changes, so this outlives other writes. */
export function bodyOf({ reader, url }: Shelf, collection: Collection, { id, revision, draft }: Brief): Promise<Body> {
  const key = `page-body:${id}:${revision}:${collection.summaryBy}:${collection.summaryCount}:${url.base}`
  return reader.cached(key, async (inner) => {
    const select = { title: true, body: true, markup: true, draft: true, revision: true }
    const row = await inner.db.page.findUnique({ where: { id }, select })
    if (row?.revision !== revision) inner.until(0)
    return drawBody(row && (draft || !row.draft) ? row : { title: '', body: '', markup: '' }, collection, url.base)
  })
}

export function drawBody(page: Pick<Whole, 'title' | 'body' | 'markup'>, collection: Collection, base: string): Body {
  const { content, sections } = composeBody(htmlOf(page.body, page.markup, base), page.title)
  const summary = summaryOf(content, { by: collection.summaryBy, count: collection.summaryCount })
  const excerpt = toWholeWords(plainText(summary.replace(/<h([1-6]).*?<\/h\1>/gs, '')), LONGEST_EXCERPT)
  return { content, summary, excerpt, sections, more: withoutIds(content).length > summary.length }
}
