import { siteOwner } from '../../../src/accounts/owners.js'
import { OPERATOR } from '../../../src/accounts/viewer.js'
import { pagesFor } from '../../../src/content/pages/for-widgets.js'
import type { Metadata } from '../../../src/content/pages/text/document.js'
import { createPage, type NewPage } from '../../../src/content/pages/write/save.js'
import type { PageQuery } from '../../../src/kit/pages.js'
import { localeFor } from '../../../src/language/locale.js'
import type { Store } from '../../../src/store/types.js'
import { createUrls } from '../../../src/urls.js'

/** The site's pages: written as the command line does, and read as a visitor's widget does. */
export async function libraryOf(store: Store) {
  const owner = await siteOwner(store)
  const actor = { viewer: OPERATOR, owner }
  const scope = {
    reader: store,
    owner,
    standing: 'visitor' as const,
    viewer: () => OPERATOR,
    url: createUrls('http://localhost'),
    locale: localeFor('en'),
    now: new Date(),
  }
  const pages = pagesFor(scope)
  return {
    store,
    actor,
    scope,
    pages,
    write: (collection: string, metadata: Metadata, more: Partial<NewPage> = {}) =>
      createPage(store, actor, { collection, metadata, body: '', ...more }),
    titles: async (query?: PageQuery) => (await pages.list(query)).items.map(({ title }) => title),
  }
}
