// What a template sees as `pages`. Every name is a getter that asks for its data, so only what is used is loaded.
import type { PageQuery } from '../../kit/pages.js'
import type { Demand } from '../on-demand.js'
import type { Scope } from '../scope.js'
import { indexPath, type TermKind } from './paths.js'
import { type Listed, LONGEST_LIST, listRows } from './read/list.js'
import { type Pager, pagerOf } from './read/navigation.js'
import { type Shelf, shelfOf } from './read/shelf.js'
import { findTerm, listTerms } from './read/terms.js'
import { pagesAsData, type Stage } from './template-page.js'

/** Where a template stands among the pages. */
interface Standpoint {
  collection?: string
  /** The id of the page being read. */
  active?: string
}

export function pagesInTemplate(
  scope: Scope,
  demand: Demand,
  params: PageQuery['at'],
  { collection, active }: Standpoint = {},
): object {
  const lists = (name?: string): object => listsOf({ demand, active }, name ?? '', () => shelfOf(scope, name), params)
  return Object.assign(lists(collection), { collections: byAnyName(lists) })
}

function listsOf(stage: Stage, name: string, open: () => Promise<Shelf>, at: PageQuery['at']): object {
  const ask = <Value>(key: string, load: (shelf: Shelf) => Promise<Value>): Value | undefined =>
    stage.demand(`pages ${name} ${key}`, async () => load(await open()))
  const list = (
    key: string,
    query: (shelf: Shelf) => PageQuery,
  ): (Listed & { shelf: Shelf; pages: object[] }) | undefined =>
    ask(key, async (shelf) => {
      const listed = await listRows(shelf, query(shelf))
      return { ...listed, shelf, pages: pagesAsData(stage, shelf, listed.rows) }
    })
  const paginator = (): ReturnType<typeof list> => list('paginator', () => ({ at }))

  function pager(): Pager | undefined {
    const listed = paginator()
    return listed && pagerOf(listed, (turn) => listed.shelf.url(indexPath(listed.shelf.owner, listed.shelf.only), turn))
  }

  function termsOf(kind: TermKind): object {
    const withPages = (term: { name: string }): object => ({
      ...term,
      get pages() {
        return list(`${kind} pages ${term.name}`, () => ({ [kind]: term.name, limit: LONGEST_LIST }))?.pages
      },
    })
    return byAnyName((key) => {
      if (key === 'all') return ask(`${kind} all`, (shelf) => listTerms(shelf, kind))?.map(withPages)
      const term = ask(`${kind} named ${key}`, (shelf) => findTerm(shelf, kind, key))
      return term && withPages(term)
    })
  }

  return {
    get all() {
      return list('all', () => ({ limit: LONGEST_LIST }))?.pages
    },
    get latest() {
      return list('latest', ({ only }) => ({ order: 'newest', limit: only?.latest ?? 10 }))?.pages
    },
    get paginator() {
      return paginator()?.pages
    },
    get paginated() {
      return pager()?.paginated
    },
    get paginator_navigation() {
      return pager()?.paginator_navigation
    },
    get paginator_previous() {
      return pager()?.paginator_previous
    },
    get paginator_next() {
      return pager()?.paginator_next
    },
    get count() {
      return list('count', () => ({ limit: 1 }))?.total
    },
    tags: termsOf('tag'),
    categories: termsOf('category'),
  }
}

/** An object that has every name, since which ones exist is known only once they are asked for. */
function byAnyName(valueFor: (name: string) => unknown): object {
  return new Proxy(Object.create(null), {
    has: (_, name) => typeof name === 'string',
    get: (_, name) => (typeof name === 'string' ? valueFor(name) : undefined),
  })
}
