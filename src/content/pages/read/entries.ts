// The queries that keep a list's cost apart from its length: each walks an index for no more rows than it returns.
import { Prisma, type Reader } from '../../../store/types.js'
import { BRIEF, type Brief, parseRow } from '../rows.js'
import type { SortKeys } from '../text/sort-keys.js'

/** The pages that are in any list of `within`, and also in one list of each of `alsoIn`. */
export interface Selection {
  within: string[]
  alsoIn: string[][]
}

export interface Stretch {
  column: keyof SortKeys
  descending: boolean
  /** The page that it starts at. */
  from?: string
  skip: number
  take: number
}

export async function readStretch(reader: Reader, selection: Selection, stretch: Stretch): Promise<Brief[]> {
  const { descending, from, skip, take } = stretch
  if (selection.within.length === 0 || take <= 0) return []
  const column = Prisma.raw(`"${stretch.column}"`)
  const order = Prisma.raw(
    `"${stretch.column}" ${descending ? 'DESC' : 'ASC'}, "pageId" ${descending ? 'DESC' : 'ASC'}`,
  )
  let start = Prisma.empty
  if (from) {
    const entry = await reader.db.pageEntry.findFirst({ where: { pageId: from, listId: { in: selection.within } } })
    if (!entry) return []
    start = Prisma.sql`AND (${column}, "pageId") ${Prisma.raw(descending ? '<=' : '>=')} (${entry[stretch.column]}, ${from})`
  }

  const lists = selection.within.map(
    (listId) => Prisma.sql`SELECT * FROM (
      SELECT ${column}, "pageId" FROM "PageEntry" e WHERE "listId" = ${listId} ${start} ${alsoIn(selection)}
      ORDER BY ${order} LIMIT ${skip + take}) AS list`,
  )
  const entries = await reader.db.$queryRaw<{ pageId: string }[]>`
    SELECT "pageId" FROM (${Prisma.join(lists, ' UNION ALL ')}) AS lists ORDER BY ${order} LIMIT ${take} OFFSET ${skip}`
  return readBriefs(
    reader,
    entries.map(({ pageId }) => pageId),
  )
}

/** Only a combination has to be counted: each list has its own count. */
export async function countCombined({ db }: Reader, selection: Selection): Promise<number> {
  const [row] = await db.$queryRaw<{ total: bigint }[]>`
    SELECT count(*) AS total FROM "PageEntry" e WHERE "listId" IN (${Prisma.join(selection.within)}) ${alsoIn(selection)}`
  return Number(row?.total)
}

/** In the order of the ids. A page that has just become a draft is left out. */
export async function readBriefs({ db }: Reader, ids: string[]): Promise<Brief[]> {
  const rows = ids.length > 0 ? await db.page.findMany({ where: { id: { in: ids } }, select: BRIEF }) : []
  const byId = new Map(rows.filter(({ draft }) => !draft).map((row) => [row.id, parseRow(row)]))
  return ids.flatMap((id) => byId.get(id) ?? [])
}

function alsoIn(selection: Selection): Prisma.Sql {
  const conditions = selection.alsoIn.map(
    (ids) =>
      Prisma.sql`AND EXISTS (SELECT 1 FROM "PageEntry" o WHERE o."pageId" = e."pageId" AND o."listId" IN (${Prisma.join(ids)}))`,
  )
  return Prisma.join([Prisma.empty, ...conditions], ' ')
}
