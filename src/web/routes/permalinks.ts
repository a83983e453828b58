import { readablePage } from '../../content/pages/find.js'
import { pagePath } from '../../content/pages/paths.js'
import { feedOf } from '../../content/pages/read/feed.js'
import { pageAt } from '../../content/pages/read/locate.js'
import { addressKeyOf, feedAddressOf, indexAddressOf, pathOf } from '../../content/pages/text/permalink.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { deskOf, PREFIXES, paramOf } from '../pages/desk.js'
import { hasFeed } from '../pages/frame.js'
import { collectionIndex } from '../pages/lists.js'
import { readingOf } from '../pages/reading.js'

const OWNER_AND_ADDRESS = /^(?:\/groups\/(?<group>[^/]+)|\/people\/(?<user>[^/]+))?(?<address>.*)$/s

export default function (app: App, portal: Portal): void {
  const { store, url } = portal

  // Whatever no other route takes may be a collection's index, its feed, or a page.
  app.get('/*', async (request, reply) => {
    const [, path = '', query = ''] = /^([^?]*)(.*)$/.exec(request.url) ?? []
    const { address = '', ...named } = OWNER_AND_ADDRESS.exec(pathOf(path))?.groups ?? {}
    const desk = await deskOf(request, portal, named)
    const { shelf } = desk
    const key = addressKeyOf(address)

    for (const collection of shelf.collections) {
      if (key === addressKeyOf(indexAddressOf(collection.name)))
        return reply.page('pages/index', await collectionIndex(desk, collection))
      if (key === feedAddressOf(collection.name) && hasFeed(desk, collection)) {
        return reply
          .type('application/rss+xml; charset=utf-8')
          .send(await feedOf(shelf, collection, request.site.timeZone))
      }
    }
    const page = await pageAt(shelf, address)
    if (!page) return reply.callNotFound()
    if (page.address?.replace(/\/$/, '') !== address.replace(/\/$/, ''))
      return reply.redirect(url(pagePath(shelf.owner, page)) + query, 301)
    return reply.page('pages/page', await readingOf(desk, page))
  })

  for (const prefix of PREFIXES) {
    app.get(`${prefix}/-/page/:id`, async (request, reply) => {
      const desk = await deskOf(request, portal)
      const { page } = await readablePage(store, desk.actor, paramOf(desk, 'id'))
      return page.draft
        ? reply.page('pages/page', await readingOf(desk, page))
        : reply.goTo(pagePath(desk.actor.owner, page))
    })
  }
}
