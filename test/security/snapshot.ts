import { Prisma, type Store } from '../../src/store/types.js'

const TABLES = Object.values(Prisma.ModelName).filter((name) => name !== 'Change')

/** Copies a SQLite site's rows. The function that it gives puts them back, and tells whether anything was written. */
export async function takeSnapshot(store: Store): Promise<() => Promise<boolean>> {
  await store.write(async ({ db }) => {
    for (const table of TABLES) {
      await db.$executeRawUnsafe(`DROP TABLE IF EXISTS "Copy${table}"`)
      await db.$executeRawUnsafe(`CREATE TABLE "Copy${table}" AS SELECT * FROM "${table}"`)
    }
  })
  let { writes } = store.stats()

  return async () => {
    if (store.stats().writes === writes) return false
    await store.write(async ({ db, touchEverything }) => {
      await db.$executeRawUnsafe('PRAGMA defer_foreign_keys = ON')
      for (const table of TABLES) await db.$executeRawUnsafe(`DELETE FROM "${table}"`)
      for (const table of TABLES) await db.$executeRawUnsafe(`INSERT INTO "${table}" SELECT * FROM "Copy${table}"`)
      touchEverything()
    })
    writes = store.stats().writes
    return true
  }
}
