import { setImmediate as letOthersIn } from 'node:timers/promises'
import { DAY_MS } from '../durations.js'
import type { Db, Store } from '../store/types.js'

const KEPT_MS = 90 * DAY_MS
const ROWS_A_WRITE = 1000

/**
 * Drops history older than 90 days, and the widgets deleted before then, which nothing can bring back any more.
 * No arrangement changes, so no cache is touched.
 */
export async function pruneHistory(store: Store): Promise<void> {
  const limit = new Date(store.now().getTime() - KEPT_MS)
  await inBatches(
    store,
    (db) => db.$executeRaw`
      DELETE FROM "Revision" WHERE ("layerId", "number") IN
        (SELECT "layerId", "number" FROM "Revision" WHERE "createdAt" < ${limit} LIMIT ${ROWS_A_WRITE})`,
  )
  // Left to the cascade, one default widget could take 100,000 settings with it in a single statement.
  await inBatches(
    store,
    (db) => db.$executeRaw`
      DELETE FROM "WidgetSetting" WHERE ("layerId", "widgetId") IN
        (SELECT "layerId", "widgetId" FROM "WidgetSetting"
         WHERE "widgetId" IN (SELECT "id" FROM "Widget" WHERE "deletedAt" < ${limit}) LIMIT ${ROWS_A_WRITE})`,
  )
  await inBatches(
    store,
    (db) => db.$executeRaw`
      DELETE FROM "Widget" WHERE "deletedAt" < ${limit} AND "id" IN
        (SELECT "id" FROM "Widget" WHERE "deletedAt" < ${limit} LIMIT ${ROWS_A_WRITE})`,
  )
}

async function inBatches(store: Store, deleteSome: (db: Db) => Promise<number>): Promise<void> {
  while ((await store.write(({ db }) => deleteSome(db))) === ROWS_A_WRITE) await letOthersIn()
}
