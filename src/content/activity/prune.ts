import { topic } from '../../store/topics.js'
import type { Store } from '../../store/types.js'

const KEPT_MS = 180 * 86_400_000

export async function pruneActivity(store: Store): Promise<number> {
  const where = { createdAt: { lt: new Date(store.now().getTime() - KEPT_MS) } }
  const owners = await store.db.activity.groupBy({ by: ['ownerId'], where })
  if (owners.length === 0) return 0
  return store.write(async (writer) => {
    for (const { ownerId } of owners) writer.touch(topic.activity(ownerId))
    return (await writer.db.activity.deleteMany({ where })).count
  })
}
