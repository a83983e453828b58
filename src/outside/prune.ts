import { DAY_MS } from '../durations.js'
import { topic } from '../store/topics.js'
import type { Store } from '../store/types.js'

const KEEP_COPY_DAYS = 30
const KEEP_FAILURE_DAYS = 1
const BATCH = 500

/** Deletes the copies that nobody has looked at for a month. Looking at one that is due moves its `nextAt` forward. */
export async function pruneFetched(store: Store): Promise<number> {
  const unusedFor = (days: number) => ({ nextAt: { lt: new Date(store.now().getTime() - days * DAY_MS) } })
  const where = { OR: [unusedFor(KEEP_COPY_DAYS), { ...unusedFor(KEEP_FAILURE_DAYS), digest: null }] }

  let total = 0
  for (let count = BATCH; count === BATCH; total += count) {
    count = await store.write(async (writer) => {
      const ids = (await writer.db.fetched.findMany({ where, select: { id: true }, take: BATCH })).map(({ id }) => id)
      await writer.db.fetched.deleteMany({ where: { id: { in: ids } } })
      writer.touch(...ids.map((id) => topic.fetched(id)))
      return ids.length
    })
  }
  return total
}
