// What a change of a collection's settings does to all of its published pages.
import { Prisma, type Writer } from '../../../store/types.js'
import type { Actor } from '../access.js'
import { type Collection, collectionsOf, sortOf } from '../collections.js'
import { type Brief, parseRow } from '../rows.js'
import { addressKeyOf, addressOf } from '../text/permalink.js'
import { columnOf, sortKeysOf } from '../text/sort-keys.js'
import { clashAt, clashWithApp, clashWithPage, refusal } from './addresses.js'
import { inStatements } from './listing.js'

const BATCH = 900

type Row = Pick<Brief, 'id' | 'name' | 'title' | 'metadata'>

export async function resort(writer: Writer, collection: Collection): Promise<void> {
  if (columnOf(collection.sort) !== 'byMetadata') return
  for await (const pages of publishedIn(writer, collection)) {
    const keys = pages.map((page) => [page.id, sortKeysOf(page, sortOf(collection)).byMetadata])
    for (const values of inStatements(keys)) {
      await writer.db.$executeRaw`
        UPDATE "PageEntry" SET "byMetadata" = v.column2 FROM (VALUES ${values}) AS v WHERE "pageId" = v.column1`
    }
  }
}

export async function readdress(writer: Writer, actor: Actor, collection: Collection): Promise<void> {
  const { db } = writer
  const ownerId = actor.owner.id
  const collections = await collectionsOf(writer.reader, ownerId)
  const holders = new Map<string, Pick<Row, 'name' | 'title'>>()

  // All let go first, since one page may be moving to where another one was.
  await db.pageAddress.updateMany({
    where: { ownerId, page: { collectionId: collection.id } },
    data: { current: false },
  })
  for await (const pages of publishedIn(writer, collection)) {
    const moves = pages.map((page) => {
      const address = addressOf(page, collection.name, collection.permalink)
      const key = addressKeyOf(address)
      const other = holders.get(key)
      const clash = other ? clashWithPage(address, collection, other) : clashWithApp(actor.owner, collections, address)
      if (clash) throw refusal(clash, 'permalink')
      holders.set(key, { name: page.name, title: page.title })
      return { id: page.id, address, key }
    })
    const held = await db.pageAddress.findFirst({
      where: { ownerId, current: true, key: { in: moves.map(({ key }) => key) } },
    })
    const clash = held && (await clashAt(writer, actor, held.key, ''))
    if (clash) throw refusal(clash, 'permalink')

    for (const values of inStatements(moves.map(({ id, key }) => [ownerId, key, id, Prisma.sql`TRUE`]))) {
      await db.$executeRaw`
        INSERT INTO "PageAddress" ("ownerId", "key", "pageId", "current") VALUES ${values}
        ON CONFLICT ("ownerId", "key") DO UPDATE SET "pageId" = excluded."pageId", "current" = TRUE`
    }
    for (const values of inStatements(moves.map(({ id, address }) => [id, address]))) {
      await db.$executeRaw`UPDATE "Page" SET "address" = v.column2 FROM (VALUES ${values}) AS v WHERE "id" = v.column1`
    }
  }
}

async function* publishedIn({ db }: Writer, { id: collectionId }: Collection): AsyncGenerator<Row[]> {
  for (let after: string | undefined = ''; after !== undefined; ) {
    const rows: (Omit<Row, 'metadata'> & { metadata: string; nameKey: string })[] = await db.page.findMany({
      where: { collectionId, draft: false, nameKey: { gt: after } },
      orderBy: { nameKey: 'asc' },
      select: { id: true, name: true, nameKey: true, title: true, metadata: true },
      take: BATCH,
    })
    if (rows.length > 0) yield rows.map(parseRow)
    after = rows.at(-1)?.nameKey
  }
}
