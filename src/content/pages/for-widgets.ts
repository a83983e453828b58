import { standing } from '../../accounts/access.js'
import { siteOwner } from '../../accounts/owners.js'
import type { FullPage, Pages } from '../../kit/pages.js'
import type { Scope } from '../scope.js'
import { mayWriteIn } from './access.js'
import { indexPath, toolPath } from './paths.js'
import { bodyOf } from './read/body.js'
import { cardsOf, collectionOf } from './read/cards.js'
import { listRows } from './read/list.js'
import { pageReferredTo } from './read/locate.js'
import { searchPages } from './read/search.js'
import { type Shelf, shelfOf } from './read/shelf.js'
import { listTerms } from './read/terms.js'

export function pagesFor(scope: Scope): Pages {
  return {
    async list(query = {}) {
      const shelf = await shelfOf(scope, query.collection)
      const { rows, ...paging } = await listRows(shelf, query)
      return { ...paging, items: await cardsOf(shelf, rows, query.summaries) }
    },
    get: async (reference) => fullPage(await shelfOf(scope), reference),
    tags: async ({ collection, limit } = {}) => listTerms(await shelfOf(scope, collection), 'tag', limit),
    categories: async ({ collection, limit } = {}) => listTerms(await shelfOf(scope, collection), 'category', limit),
    search: async (words, query = {}) => searchPages(await shelfOf(scope, query.collection), words, query),
    urls: async (collection) => urlsOf(await shelfOf(scope, collection)),
    async ofSite() {
      if (scope.owner.kind === 'site') return pagesFor(scope)
      const owner = await siteOwner(scope.reader)
      return pagesFor({ ...scope, owner, standing: standing(scope.viewer(), owner) })
    },
  }
}

function urlsOf(shelf: Shelf): Awaited<ReturnType<Pages['urls']>> {
  const { url, owner, only, collections } = shelf
  const writable = collections.filter((collection) => mayWriteIn(shelf, collection))
  const [first] = writable
  const write = first && writable.length === 1 ? toolPath(owner, 'collections', first.name, 'new') : indexPath(owner)
  return {
    index: url(indexPath(owner, only)),
    search: url(toolPath(owner, 'search')),
    tags: url(toolPath(owner, 'tags'), { collection: only?.name }),
    categories: url(toolPath(owner, 'categories'), { collection: only?.name }),
    write: first || shelf.standing === 'admin' ? url(write) : null,
  }
}

async function fullPage(shelf: Shelf, reference: string): Promise<FullPage | undefined> {
  const row = await pageReferredTo(shelf, reference)
  const [card] = await cardsOf(shelf, row ? [row] : [])
  if (!row || !card) return undefined
  const collection = collectionOf(shelf, row)
  const { content, summary, excerpt, more } = await bodyOf(shelf, collection, row)
  const editUrl = mayWriteIn(shelf, collection) ? shelf.url(toolPath(shelf.owner, 'page', row.id, 'edit')) : null
  return { ...card, content, summary, excerpt, more, editUrl }
}
