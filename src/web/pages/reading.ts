import { mayEdit } from '../../content/pages/access.js'
import { pagesInTemplate } from '../../content/pages/for-templates.js'
import { feedPath, indexPath, pagePath, toolPath } from '../../content/pages/paths.js'
import { collectionOf } from '../../content/pages/read/cards.js'
import { narrowTo } from '../../content/pages/read/shelf.js'
import type { Brief } from '../../content/pages/rows.js'
import { pagesAsData } from '../../content/pages/template-page.js'
import { lineOf } from '../../content/pages/text/facts.js'
import type { PageData } from '../shell.js'
import { type Desk, placeOf } from './desk.js'
import { audienceOf, hasFeed } from './frame.js'
import { drawLayout } from './layout.js'

/** What views/pages/page.mustache draws. The page's own `layout` comes before its collection's. */
export async function readingOf(desk: Desk, row: Brief): Promise<PageData> {
  const { shelf, actor } = desk
  const { url, owner } = shelf
  const collection = collectionOf(shelf, row)
  const { name, title, description } = collection
  const about = { name, title, description, url: url(indexPath(owner, collection)) }
  const { html, assets } = await drawLayout(
    desk,
    'pages',
    [lineOf(row.metadata.layout), collection.layout],
    (scope, demand) => ({
      collection: about,
      page: pagesAsData({ demand, active: row.id }, narrowTo(shelf, collection), [row])[0],
      pages: pagesInTemplate(scope, demand, {}, { collection: name, active: row.id }),
    }),
  )
  return {
    ...{ title: row.title, html, assets, collection: about, draft: row.draft },
    place: await placeOf(desk),
    allUrl: url(indexPath(owner)),
    description: lineOf(row.metadata.description),
    canonicalUrl: !row.draft && url.absolute(pagePath(owner, row)),
    feedUrl: hasFeed(desk, collection) && url(feedPath(owner, collection)),
    audience: audienceOf(desk, collection),
    toolsUrl: mayEdit(actor, collection, row) && url(toolPath(owner, 'page', row.id)),
  }
}
