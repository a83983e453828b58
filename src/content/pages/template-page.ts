import type { Term } from '../../kit/pages.js'
import { sanitizeHtml } from '../../text/sanitize.js'
import type { Demand } from '../on-demand.js'
import type { TermKind } from './paths.js'
import { type Body, bodyOf } from './read/body.js'
import { accountsOf, bylineFor, cardOf, collectionOf } from './read/cards.js'
import { neighbourOf } from './read/list.js'
import type { Shelf } from './read/shelf.js'
import { findTerm } from './read/terms.js'
import type { Brief } from './rows.js'
import type { Metadata } from './text/document.js'
import { lineOf } from './text/facts.js'

export interface Stage {
  demand: Demand
  /** The id of the page being read. */
  active?: string
}

/** Names through which templates reach HTML. Inside `{{#page}}`, front matter of the same name would be found first. */
const HTML_HOLDERS = ['icon', 'widgets', 'page', 'pages']

/** Pages as a template sees them: their front matter, and over it the names that every page has. */
export function pagesAsData(stage: Stage, shelf: Shelf, rows: Brief[]): object[] {
  const { demand } = stage
  const authors = [...new Set(rows.map(({ authorId }) => authorId))].join()

  const shallowest = Math.min(...rows.map(depthOf))

  return rows.map((row) => {
    const collection = collectionOf(shelf, row)
    const card = cardOf(shelf, row)
    const body = (): Body | undefined => demand(`page body ${row.id}`, () => bodyOf(shelf, collection, row))
    const neighbour = (side: 'previous' | 'next'): object | null =>
      demand(`page ${side} ${row.id}`, async () => {
        const found = await neighbourOf(shelf, collection, row.id, side)
        return pagesAsData(stage, shelf, found ? [found] : [])[0]
      }) ?? null
    const counted =
      (kind: TermKind) =>
      (term: Omit<Term, 'count'>): Term => ({
        ...term,
        get count() {
          return demand(`page ${kind} ${term.url}`, () => findTerm(shelf, kind, term.name))?.count ?? 0
        },
      })

    return {
      ...harmless(card.metadata),
      ...card,
      tags: card.tags.map(counted('tag')),
      categories: card.categories.map(counted('category')),
      depth: depthOf(row) - shallowest,
      lede: lineOf(row.metadata.description),
      is_active_page: row.id === stage.active,
      get byline() {
        return bylineFor(row, demand(`page authors ${authors}`, () => accountsOf(shelf, rows)) ?? new Map())
      },
      get content() {
        return body()?.content ?? ''
      },
      get summary() {
        return body()?.summary ?? ''
      },
      get excerpt() {
        return body()?.excerpt ?? ''
      },
      get more() {
        return body()?.more ?? false
      },
      get sections() {
        return body()?.sections ?? []
      },
      get previous() {
        return neighbour('previous')
      },
      get next() {
        return neighbour('next')
      },
    }
  })
}

/** `rooms/index` stands for its folder, with `rooms/kitchen` below it. */
function depthOf({ name }: Brief): number {
  return name.replace(/\/index$/, '').split('/').length
}

function harmless(metadata: Metadata): Metadata {
  const clean = (_: string, value: unknown): unknown =>
    typeof value === 'string' && value.includes('<') ? sanitizeHtml(value) : value
  const holders = HTML_HOLDERS.filter((name) => typeof metadata[name] === 'object')
  return {
    ...metadata,
    ...Object.fromEntries(holders.map((name) => [name, JSON.parse(JSON.stringify(metadata[name]), clean)])),
  }
}
