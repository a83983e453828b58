import { ownerPath } from '../../../accounts/owners.js'
import type { PageCard } from '../../../kit/pages.js'
import { topic } from '../../../store/topics.js'
import { PERSON, visiblePeople } from '../../community/people.js'
import type { Collection } from '../collections.js'
import { indexPath, pagePath } from '../paths.js'
import type { Brief } from '../rows.js'
import { bylineOf, categoriesOf, tagsOf } from '../text/facts.js'
import { bodyOf } from './body.js'
import type { Shelf } from './shelf.js'
import { linkTerm } from './terms.js'

type Byline = NonNullable<PageCard['byline']>

export async function cardsOf(shelf: Shelf, rows: Brief[], summaries = false): Promise<PageCard[]> {
  const accounts = await accountsOf(shelf, rows)
  return Promise.all(
    rows.map(async (row) => {
      const card = { ...cardOf(shelf, row), byline: bylineFor(row, accounts) }
      if (!summaries) return card
      const { summary, excerpt, more } = await bodyOf(shelf, collectionOf(shelf, row), row)
      return { ...card, summary, excerpt, more }
    }),
  )
}

/** All that needs no further read. */
export function cardOf(shelf: Shelf, row: Brief): Omit<PageCard, 'byline'> {
  const { url, owner, locale } = shelf
  const { title, day, metadata } = row
  const collection = collectionOf(shelf, row)
  return {
    id: `${collection.name}/${row.name}`,
    url: url(pagePath(owner, row)),
    title,
    day,
    date: day && locale.format.date(day),
    collection: { name: collection.name, title: collection.title, url: url(indexPath(owner, collection)) },
    tags: tagsOf(metadata).map((name) => linkTerm(shelf, 'tag', name)),
    categories: categoriesOf(metadata).map((name) => linkTerm(shelf, 'category', name)),
    metadata: structuredClone(metadata),
  }
}

export function collectionOf({ collections }: Shelf, { collectionId }: Pick<Brief, 'collectionId'>): Collection {
  const collection = collections.find(({ id }) => id === collectionId)
  if (!collection) throw new Error('A page was read from outside the collections that were asked for.')
  return collection
}

export function bylineFor(row: Brief, accounts: ReadonlyMap<string, Byline>): Byline | null {
  const name = bylineOf(row.metadata)
  return name ? { name, url: null } : (accounts.get(row.authorId ?? '') ?? null)
}

/** The authors whose profiles are open to the viewer, by id. */
export async function accountsOf(
  shelf: Omit<Shelf, 'collections'>,
  rows: Pick<Brief, 'authorId'>[],
): Promise<Map<string, Byline>> {
  const { reader, owner, standing, url } = shelf
  const ids = [...new Set(rows.flatMap(({ authorId }) => authorId ?? []))].sort()
  if (ids.length === 0) return new Map()
  const people = await reader.cached(`page-authors:${owner.id}:${standing}:${ids}`, (inner) => {
    inner.on(topic.people, topic.members(owner.id))
    return inner.db.user.findMany({ where: { id: { in: ids }, ...visiblePeople(shelf) }, select: PERSON })
  })
  return new Map(
    people.map(({ id, username, displayName }) => [id, { name: displayName, url: url(ownerPath('user', username)) }]),
  )
}
