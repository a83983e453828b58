import type { Collection } from '../../../src/content/pages/collections.js'
import { addressOf } from '../../../src/content/pages/text/permalink.js'
import { inStatements, listPages } from '../../../src/content/pages/write/listing.js'
import { writePages } from '../../../src/content/pages/write/put.js'
import { newId } from '../../../src/ids.js'
import { Prisma, type Store } from '../../../src/store/types.js'

const BATCH = 5000
const BODY = 'The benches are back, and so is the kettle. '.repeat(10).trim()

/** Pages "Post 1" to "Post N", an hour apart, each with one of ten tags. They go into the real lists, in bulk. */
export async function addMany(store: Store, collection: Collection, count: number): Promise<void> {
  for (let from = 0; from < count; from += BATCH) {
    const pages = Array.from({ length: Math.min(BATCH, count - from) }, (_, index) => {
      const number = from + index + 1
      const title = `Post ${number}`
      const metadata = { title, date: new Date(1e12 + number * 3_600_000).toISOString(), tags: [`tag${number % 10}`] }
      const page = { id: newId(), name: `post-${number}`, title, metadata, authorId: null }
      return { ...page, address: addressOf(page, collection.name, collection.permalink) }
    })
    const fixed = Prisma.raw(
      `'site', FALSE, 1, 'markdown', '2020-01-01T00:00:00.000+00:00', '2020-01-01T00:00:00.000+00:00'`,
    )
    const rows = pages.map(({ id, name, title, address, metadata }) => {
      const texts = [JSON.stringify(metadata), `${title}\n${BODY}`.toLowerCase(), BODY]
      return [fixed, id, collection.id, name, name, address, title, metadata.date.slice(0, 10), ...texts]
    })
    await writePages(store, 'site', async (writer) => {
      for (const values of inStatements(rows)) {
        await writer.db.$executeRaw`
          INSERT INTO "Page" ("ownerId", "draft", "revision", "markup", "createdAt", "updatedAt", "id", "collectionId",
            "name", "nameKey", "address", "title", "day", "metadata", "searchText", "body") VALUES ${values}`
      }
      for (const values of inStatements(pages.map(({ id, address }) => ['site', address, id, Prisma.sql`TRUE`]))) {
        await writer.db.$executeRaw`INSERT INTO "PageAddress" ("ownerId", "key", "pageId", "current") VALUES ${values}`
      }
      await listPages(writer, collection, pages)
    })
  }
}
