import { setImmediate as breathe } from 'node:timers/promises'
import type { SearchResults } from '../../../kit/pages.js'
import { Prisma, type Reader } from '../../../store/types.js'
import { foldCase } from '../../../text/fold.js'
import { plainText } from '../../../text/sanitize.js'
import { lineOf } from '../text/facts.js'
import { snippetOf } from '../text/snippet.js'
import { bodyOf } from './body.js'
import { cardsOf, collectionOf } from './cards.js'
import { readBriefs } from './entries.js'
import { within } from './list.js'
import { kept, type Shelf } from './shelf.js'

const LONGEST_SEARCH = 200
const MOST_WORDS = 8
const MOST_RESULTS = 500
/** How many pages one query reads. SQLite runs on the server's one thread, which others need in between. */
const BATCH = 2000

interface Match {
  id: string
  day: string | null
  inTitle: number
}

export async function searchPages(shelf: Shelf, typed: string, { limit = 10, page = 1 } = {}): Promise<SearchResults> {
  const words = wordsOf(typed)
  if (words.length === 0) return { items: [], more: false }
  const ids = await kept(shelf, ['search', words], (reader) => findMatches(reader, shelf, words))
  const size = within(limit, 100)
  const end = within(page, MOST_RESULTS) * size
  const rows = await readBriefs(shelf.reader, ids.slice(end - size, end))
  const cards = await cardsOf(shelf, rows)
  const bodies = await Promise.all(rows.map((row) => bodyOf(shelf, collectionOf(shelf, row), row)))
  const items = cards.map((card, index) => ({
    ...card,
    snippet: snippetOf(plainText(bodies[index]?.content ?? ''), words),
  }))
  return { items, more: ids.length > end }
}

/** Words in double quotes are one phrase. */
function wordsOf(typed: string): string[] {
  const text = foldCase(lineOf(typed.slice(0, LONGEST_SEARCH)))
  const found = [...text.matchAll(/["“„]([^"“”]+)["“”]|[^\s"“”„]+/g)].map(([word, phrase]) => (phrase ?? word).trim())
  return [...new Set(found)].filter(Boolean).slice(0, MOST_WORDS)
}

async function findMatches(reader: Reader, shelf: Shelf, words: string[]): Promise<string[]> {
  // Both sides are in folded case, and unlike LIKE these functions give no meaning to `%` and `_`.
  const position = (word: string): Prisma.Sql =>
    Prisma.sql`${Prisma.raw(reader.dialect === 'sqlite' ? 'instr' : 'strpos')}("searchText", ${word})`
  const anywhere = Prisma.join(
    words.map((word) => Prisma.sql`${position(word)} > 0`),
    ' AND ',
  )
  const inTitle = Prisma.join(
    words.map((word) => Prisma.sql`${position(word)} < ${position('\n')}`),
    ' AND ',
  )

  let best: Match[] = []
  for (const { id: collectionId } of shelf.collections) {
    for (let from: string | undefined = ''; from !== undefined; await breathe()) {
      const to: string | undefined = await nameAfterBatch(reader, collectionId, from)
      const matches = await reader.db.$queryRaw<Match[]>`
        SELECT "id", "day", CASE WHEN ${inTitle} THEN 1 ELSE 0 END AS "inTitle" FROM "Page"
        WHERE "collectionId" = ${collectionId} AND "nameKey" >= ${from} ${to ? Prisma.sql`AND "nameKey" < ${to}` : Prisma.empty}
          AND NOT "draft" AND ${anywhere}
        ORDER BY "inTitle" DESC, "day" DESC NULLS LAST, "id" DESC LIMIT ${MOST_RESULTS}`
      best = [...best, ...matches].sort(byRank).slice(0, MOST_RESULTS)
      from = to
    }
  }
  return best.map(({ id }) => id)
}

async function nameAfterBatch({ db }: Reader, collectionId: string, from: string): Promise<string | undefined> {
  const [row] = await db.$queryRaw<{ nameKey: string }[]>`
    SELECT "nameKey" FROM "Page" WHERE "collectionId" = ${collectionId} AND "nameKey" >= ${from}
    ORDER BY "nameKey" LIMIT 1 OFFSET ${BATCH}`
  return row?.nameKey
}

function byRank(a: Match, b: Match): number {
  const rank = ({ inTitle, day, id }: Match): string => `${inTitle} ${day ?? ' '} ${id}`
  return rank(a) < rank(b) ? 1 : -1
}
