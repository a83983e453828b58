import { maySee } from '../../accounts/access.js'
import { VISITOR } from '../../accounts/viewer.js'
import { mayWriteIn } from '../../content/pages/access.js'
import type { Collection } from '../../content/pages/collections.js'
import { indexPath, toolPath } from '../../content/pages/paths.js'
import { selectPages } from '../../content/pages/read/select.js'
import { narrowTo } from '../../content/pages/read/shelf.js'
import { listTerms } from '../../content/pages/read/terms.js'
import { type Desk, placeOf } from './desk.js'

const TERMS_SHOWN = 16

/** What views/pages/frame.mustache draws around any list. */
export async function describeFrame(desk: Desk, current?: Collection | 'all' | 'drafts'): Promise<object> {
  const { shelf, request } = desk
  const { url, owner, standing } = shelf
  const only = typeof current === 'object' ? current : undefined
  const here = only ? narrowTo(shelf, only) : shelf
  const writable = shelf.collections.filter((collection) => mayWriteIn(shelf, collection))
  const choices = writable
    .filter((collection) => !only || collection.id === only.id)
    .map(({ name, title }) => ({ title, url: url(toolPath(owner, 'collections', name, 'new')) }))

  // An empty collection is of use only to those who can write in it.
  const collections = shelf.collections.map(async (collection) => {
    const { total } = await selectPages(narrowTo(shelf, collection), {})
    const current = collection.id === only?.id
    if (total === 0 && !current && !writable.includes(collection)) return []
    return {
      title: collection.title,
      url: url(indexPath(owner, collection)),
      count: request.locale.format.number(total),
      current,
      closed: audienceOf(desk, collection),
    }
  })
  return {
    place: await placeOf(desk),
    all: { url: url(indexPath(owner)), current: current === 'all' },
    collections: (await Promise.all(collections)).flat(),
    drafts: writable.length > 0 && { url: url(toolPath(owner, 'drafts')), current: current === 'drafts' },
    write: choices.length === 1 && choices[0],
    writeChoices: choices.length > 1 ? choices : [],
    newCollectionUrl: standing === 'admin' && url(toolPath(owner, 'collections')),
    searchUrl: url(toolPath(owner, 'search')),
    searchWithin: only?.name,
    topCategories: await listTerms(here, 'category', TERMS_SHOWN / 2),
    topTags: await listTerms(here, 'tag', TERMS_SHOWN),
    categoriesUrl: url(toolPath(owner, 'categories'), { collection: only?.name }),
    tagsUrl: url(toolPath(owner, 'tags'), { collection: only?.name }),
  }
}

/** Empty for a public collection. */
export function audienceOf({ request }: Desk, { visibility }: Collection): string {
  return visibility === 'public' ? '' : request.t(`pages.audience.${visibility}`)
}

/** A feed reader comes as a visitor. */
export function hasFeed({ request, actor }: Desk, { visibility }: Collection): boolean {
  return request.site.access === 'public' && maySee(VISITOR, actor.owner, visibility)
}
