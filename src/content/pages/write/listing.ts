// Only published pages have entries, so no list or count has to leave drafts out.
import { Prisma, type Writer } from '../../../store/types.js'
import { type Collection, sortOf } from '../collections.js'
import { accountKeyOf, type Brief, type ListKind, listIdOf } from '../rows.js'
import { bylineOf, categoriesOf, tagsOf } from '../text/facts.js'
import { termKeyOf } from '../text/names.js'
import { sortKeysOf } from '../text/sort-keys.js'

const ROWS_A_STATEMENT = 150

type Listed = Pick<Brief, 'id' | 'name' | 'title' | 'metadata' | 'authorId'>

interface List {
  kind: ListKind
  key: string
  name: string
}

/** Enters pages that are in no list yet into all of theirs, and counts them. */
export async function listPages({ db }: Writer, collection: Collection, pages: Listed[]): Promise<void> {
  const lists = new Map<string, List & { count: number }>()
  const entries = pages.flatMap((page) => {
    const { byDate, byTitle, byMetadata } = sortKeysOf(page, sortOf(collection))
    return listsOf(page).map((list) => {
      const listId = listIdOf(collection.id, list.kind, list.key)
      lists.set(listId, { ...list, count: (lists.get(listId)?.count ?? 0) + 1 })
      return [page.id, listId, byDate, byTitle, byMetadata]
    })
  })

  const counted = [...lists].map(([id, { kind, key, name, count }]) => [id, collection.id, kind, key, name, count])
  for (const values of inStatements(counted)) {
    await db.$executeRaw`
      INSERT INTO "PageList" ("id", "collectionId", "kind", "key", "name", "count") VALUES ${values}
      ON CONFLICT ("id") DO UPDATE SET "count" = "PageList"."count" + excluded."count"`
  }
  for (const values of inStatements(entries)) {
    await db.$executeRaw`INSERT INTO "PageEntry" ("pageId", "listId", "byDate", "byTitle", "byMetadata") VALUES ${values}`
  }
}

export async function unlistPage({ db }: Writer, pageId: string): Promise<void> {
  const entries = await db.pageEntry.findMany({ where: { pageId }, select: { listId: true } })
  const id = { in: entries.map(({ listId }) => listId) }
  await db.pageEntry.deleteMany({ where: { pageId } })
  await db.pageList.updateMany({ where: { id }, data: { count: { decrement: 1 } } })
  await db.pageList.deleteMany({ where: { id, count: 0 } })
}

/** Rows as the VALUES of as few statements as both databases take. Their columns are `column1` and so on. */
export function* inStatements(rows: (string | number | boolean | Prisma.Sql)[][]): Generator<Prisma.Sql> {
  for (let from = 0; from < rows.length; from += ROWS_A_STATEMENT) {
    yield Prisma.join(rows.slice(from, from + ROWS_A_STATEMENT).map((row) => Prisma.sql`(${Prisma.join(row)})`))
  }
}

function listsOf({ metadata, authorId }: Listed): List[] {
  const named =
    (kind: ListKind) =>
    (name: string): List => ({ kind, key: termKeyOf(name), name })
  const byline = bylineOf(metadata)
  const account: List[] = authorId ? [{ kind: 'author', key: accountKeyOf(authorId), name: '' }] : []
  return [
    { kind: 'all', key: '', name: '' },
    ...tagsOf(metadata).map(named('tag')),
    ...categoriesOf(metadata).map(named('category')),
    ...(byline ? [named('author')(byline)] : account),
  ]
}
