import { DAY_MS, HOUR_MS } from '../durations.js'
import { batchesOf } from '../store/batches.js'
import { topic } from '../store/topics.js'
import type { Store } from '../store/types.js'
import { failure } from './failure.js'
import { NEVER } from './schedule.js'

export const ROOM_BYTES = 2 ** 30

/**
 * Drops bodies until all copies together fit in `room`: first those that nobody has looked at for a day, and the
 * largest first, so that a few huge sources cannot push out everyone's ordinary ones.
 */
export async function makeRoom(store: Store, room: number): Promise<void> {
  const now = store.now().getTime()
  const surplus = await store.db.$queryRaw<{ id: string }[]>`
    SELECT "id" FROM (
      SELECT "id", SUM(length("body")) OVER (
        ORDER BY "nextAt" < ${new Date(now - DAY_MS)}, length("body"), "id") AS "upToHere"
      FROM "Fetched" WHERE "digest" IS NOT NULL AND "nextAt" < ${NEVER}) AS "copies"
    WHERE "upToHere" > ${room}`

  const data = {
    ...{ body: null, digest: null, etag: null, lastModified: null, fetchedAt: null },
    failure: { key: failure('no_room').phrase.key },
    failures: 1,
    nextAt: new Date(now + HOUR_MS),
  }
  for (const ids of batchesOf(surplus.map(({ id }) => id))) {
    await store.write(async (writer) => {
      await writer.db.fetched.updateMany({ where: { id: { in: ids } }, data })
      writer.touch(...ids.map((id) => topic.fetched(id)))
    })
  }
}
