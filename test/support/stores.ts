import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, onTestFinished } from 'vitest'
import type { Location } from '../../src/store/driver.js'
import { openStore, type StoreOptions } from '../../src/store/open.js'
import type { Dialect, Store } from '../../src/store/types.js'
import { type Postgres, startPostgres } from './postgres.js'

export const DIALECTS: Dialect[] = ['sqlite', 'postgresql']

export interface Databases {
  /** An empty folder and database, for one test. */
  place(dialect: Dialect): Promise<Location>
  postgres(): Promise<Postgres>
}

/** Call it once at the top of a test file. PostgreSQL starts when it is first needed. */
export function useDatabases(): Databases {
  let started: Promise<Postgres> | undefined
  const postgres = (): Promise<Postgres> => {
    started ??= startPostgres()
    return started
  }
  afterAll(async () => (await started)?.stop())
  return {
    postgres,
    place: async (dialect) => ({
      folder: scratchFolder(),
      databaseUrl: dialect === 'postgresql' ? await (await postgres()).createDatabase() : undefined,
    }),
  }
}

/** Deleted when the test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'mullion-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Closed when the test ends. */
export async function openTestStore(options: StoreOptions): Promise<Store> {
  const store = await openStore(options)
  onTestFinished(() => store.close())
  return store
}

/** A promise that the test resolves when it likes. */
export function gate(): { opened: Promise<void>; open(): void } {
  let open = (): void => {}
  const opened = new Promise<void>((resolve) => {
    open = resolve
  })
  return { opened, open }
}
