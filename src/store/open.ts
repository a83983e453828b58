import { createCache } from './cache/cache.js'
import { createTouches } from './cache/touches.js'
import { openDatabase, withSession } from './connect.js'
import type { Location, StoreLog } from './driver.js'
import { ensureFixedRows } from './fixed-rows.js'
import { createHealthCheck } from './health.js'
import { migrate, readMigrations } from './migrations.js'
import { finishRestore } from './staged-files.js'
import type { Store } from './types.js'
import { createWritePath } from './write.js'

export interface StoreOptions extends Location {
  clock?: () => number
  /** 0 turns the cache off. */
  cacheBytes?: number
  log?: StoreLog
}

const DEFAULT_CACHE_BYTES = 64 * 2 ** 20
const SILENT: StoreLog = { info() {}, warn() {} }

/** Opens a site's database, making or upgrading it first if need be. */
export async function openStore(options: StoreOptions): Promise<Store> {
  await withSession(options, async (session) => {
    await migrate(session, readMigrations(session.dialect), options.log)
    await finishRestore(session, options.folder)
  })
  const store = await assemble(options)
  try {
    await ensureFixedRows(store)
    return store
  } catch (error) {
    await store.close()
    throw error
  }
}

async function assemble(options: StoreOptions): Promise<Store> {
  const { clock = Date.now, cacheBytes: bytes = DEFAULT_CACHE_BYTES, log = SILENT } = options
  const now = (): Date => new Date(clock())
  const touches = createTouches()
  let queries = 0
  let faults = 0
  const database = await openDatabase(options, {
    log,
    onChange: touches.touch,
    onQuery: () => queries++,
    onFault: () => faults++,
  })
  const { reads: db, dialect, inStep } = database
  const cache = createCache({ db, dialect, now, clock, bytes, touches, inStep, faults: () => faults })
  const writes = createWritePath(database, now, touches.touch)
  let closed: Promise<void> | undefined

  return {
    db,
    dialect,
    now,
    cached: cache.cached,
    on() {},
    until() {},
    write: writes.write,
    healthy: createHealthCheck(db),
    stats: () => ({ queries, writes: writes.committed(), ...cache.stats() }),
    close() {
      closed ??= writes.drained().then(database.close)
      return closed
    },
  }
}
