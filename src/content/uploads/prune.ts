import { DAY_MS } from '../../durations.js'
import { batchesOf } from '../../store/batches.js'
import type { Store } from '../../store/types.js'

/** Time enough to finish the form or the page that a picture was uploaded for. */
const GRACE_MS = DAY_MS
const BATCH = 200

/** Deletes the pictures that no logo, profile, widget or page has a use for. */
export async function pruneUploads(store: Store): Promise<number> {
  const unused = await store.db.$queryRaw<{ id: string }[]>`
    SELECT u."id" FROM "Upload" u
    WHERE NOT EXISTS (SELECT 1 FROM "Site" s WHERE s."logoId" = u."id")
      AND NOT EXISTS (SELECT 1 FROM "Profile" p WHERE p."pictureId" = u."id")
      AND NOT EXISTS (SELECT 1 FROM "WidgetState" w WHERE w."widgetId" = u."subjectId" AND w."value" LIKE '%' || u."id" || '%')
      AND NOT EXISTS (SELECT 1 FROM "Page" g WHERE g."id" = u."subjectId")`
  const before = new Date(store.now().getTime() - GRACE_MS)

  let pruned = 0
  for (const batch of batchesOf(unused, BATCH)) {
    const ids = batch.map(({ id }) => id)
    pruned += await store.write(async (writer) => {
      return (await writer.db.upload.deleteMany({ where: { id: { in: ids }, createdAt: { lt: before } } })).count
    })
  }
  return pruned
}
