import { requireUser } from '../../accounts/access.js'
import { type Collection, requireCollection } from '../../content/pages/collections.js'
import { pagesInTemplate } from '../../content/pages/for-templates.js'
import { feedPath, indexPath, TERM_PATHS, type TermKind, termPath, toolPath } from '../../content/pages/paths.js'
import { cardOf, cardsOf } from '../../content/pages/read/cards.js'
import { listRows } from '../../content/pages/read/list.js'
import { pagerOf } from '../../content/pages/read/navigation.js'
import { recentlyChanged } from '../../content/pages/read/recent.js'
import { searchPages } from '../../content/pages/read/search.js'
import { narrowTo, type Shelf } from '../../content/pages/read/shelf.js'
import { findTerm, listTerms } from '../../content/pages/read/terms.js'
import type { PageQuery } from '../../kit/pages.js'
import { Problem } from '../../problem.js'
import type { PageData } from '../shell.js'
import { type Desk, queryOf } from './desk.js'
import { audienceOf, describeFrame, hasFeed } from './frame.js'
import { drawLayout } from './layout.js'

const DRAFTS_AT_ONCE = 50

export async function overview(desk: Desk): Promise<PageData> {
  const { shelf, request } = desk
  const { owner } = shelf
  return {
    ...(await describeFrame(desk, 'all')),
    title: owner.kind === 'site' ? request.t('pages.title') : request.t('pages.title_of', { owner: owner.title }),
    heading: request.t('pages.title'),
    unstarted: shelf.collections.length === 0 && shelf.standing === 'admin',
    ...(await teasers(desk, shelf, {}, indexPath(owner))),
  }
}

export async function collectionIndex(desk: Desk, collection: Collection): Promise<PageData> {
  const { url, owner, standing } = desk.shelf
  const { name, title, description } = collection
  const { html, assets } = await drawLayout(desk, 'pages/index', [collection.layout], (scope, demand) => ({
    collection: { name, title, description, url: url(indexPath(owner, collection)) },
    pages: pagesInTemplate(scope, demand, turnOf(desk), { collection: name }),
  }))
  return {
    ...(await describeFrame(desk, collection)),
    ...{ title, heading: title, description, html, assets },
    audience: audienceOf(desk, collection),
    feedUrl: hasFeed(desk, collection) && url(feedPath(owner, collection)),
    settingsUrl: standing === 'admin' && url(toolPath(owner, 'collections', name)),
  }
}

export async function termIndex(desk: Desk, kind: TermKind, name: string): Promise<PageData> {
  const { t } = desk.request
  const shelf = await askedShelf(desk)
  const term = await findTerm(shelf, kind, name)
  if (!term) throw new Problem('not_found', 'problem.not_found')
  const within = shelf.only && t('pages.in_collection', { collection: shelf.only.title })
  return {
    ...(await describeFrame(desk, shelf.only)),
    title: `${t(`pages.${kind}`)}: ${term.name}`,
    heading: term.name,
    description: [t(`pages.${kind}`), t('pages.count', { count: term.count }), within].filter(Boolean).join(' · '),
    ...(await teasers(desk, shelf, { [kind]: name }, termPath(shelf.owner, kind, name))),
  }
}

export async function allTerms(desk: Desk, kind: TermKind): Promise<PageData> {
  const { t } = desk.request
  const shelf = await askedShelf(desk)
  const title = t(`pages.${TERM_PATHS[kind]}`)
  const description = shelf.only && t('pages.in_collection', { collection: shelf.only.title })
  return {
    ...(await describeFrame(desk, shelf.only)),
    title,
    heading: title,
    description,
    terms: await listTerms(shelf, kind),
  }
}

export async function searchResults(desk: Desk): Promise<PageData> {
  const { t } = desk.request
  const shelf = await askedShelf(desk)
  const words = queryOf(desk, 'q')?.trim() ?? ''
  const page = Math.max(1, Math.trunc(Number(queryOf(desk, 'page'))) || 1)
  const { items, more } = await searchPages(shelf, words, { page })
  const link = (to: number): string =>
    shelf.url(toolPath(shelf.owner, 'search'), { q: words, collection: shelf.only?.name, page: to > 1 && to })
  const title = words ? t('pages.search.results', { words }) : t('pages.search.title')
  return {
    ...(await describeFrame(desk, shelf.only)),
    ...{ title, heading: title, words, items },
    description: shelf.only && t('pages.in_collection', { collection: shelf.only.title }),
    paginator_previous: page > 1 && link(page - 1),
    paginator_next: more && link(page + 1),
    paginated: page > 1 || more,
  }
}

export async function draftList(desk: Desk): Promise<PageData> {
  const { request, portal, actor, shelf } = desk
  const { t, locale } = request
  requireUser(actor.viewer)
  const query = { published: false, drafts: true, limit: DRAFTS_AT_ONCE, after: queryOf(desk, 'after') }
  const { rows, collections, next } = await recentlyChanged(portal.store, actor, query)
  const items = rows.map((row) => ({
    ...cardOf({ ...shelf, collections }, row),
    editUrl: shelf.url(toolPath(actor.owner, 'page', row.id, 'edit')),
    changed: t('pages.changed', { when: locale.format.relative(row.updatedAt, portal.store.now()) }),
  }))
  return {
    ...(await describeFrame(desk, 'drafts')),
    ...{ title: t('pages.drafts'), heading: t('pages.drafts'), items, paginated: Boolean(next) },
    paginator_next: next && shelf.url(toolPath(actor.owner, 'drafts'), { after: next }),
  }
}

async function teasers(desk: Desk, shelf: Shelf, filter: PageQuery, path: string): Promise<object> {
  const listed = await listRows(shelf, { ...filter, at: turnOf(desk) })
  return {
    items: await cardsOf(shelf, listed.rows, true),
    mixed: shelf.collections.length > 1,
    ...pagerOf(listed, (turn) => shelf.url(path, { collection: shelf.only?.name, ...turn })),
  }
}

async function askedShelf(desk: Desk): Promise<Shelf> {
  const { shelf } = desk
  const name = queryOf(desk, 'collection')
  return name ? narrowTo(shelf, await requireCollection(shelf.reader, shelf, name)) : shelf
}

function turnOf(desk: Desk): PageQuery['at'] {
  return { page: queryOf(desk, 'page'), from: queryOf(desk, 'from') }
}
