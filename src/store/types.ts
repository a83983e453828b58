import type { Prisma } from './generated/sqlite/client.js'

export type * from './generated/sqlite/client.js'
export { Prisma } from './generated/sqlite/client.js'

export type Dialect = 'sqlite' | 'postgresql'

/** The models and raw queries of either database. */
export type Db = Omit<Prisma.TransactionClient, '$transaction'>

export interface Reader {
  /** For reading only. */
  db: Db
  dialect: Dialect
  now(): Date
  /**
   * The value under `key`, loaded once however many ask at once. Whatever `load` declares, and the cached calls
   * nested in it, becomes a dependency of the caller too, on hits as well. Never change the result. A rejection is
   * not kept. `weigh` gives the value's size in bytes, which is otherwise estimated.
   */
  cached<T>(key: string, load: (reader: Reader) => Promise<T>, weigh?: (value: T) => number): Promise<T>
  /** What is being cached is dropped when a write touches one of these. */
  on(...topics: string[]): void
  /** What is being cached is dropped at this time. With 0 it is not kept, nor is anything built on it. */
  until(time: Date | number): void
}

export interface ActivityEntry {
  ownerId: string
  actorId: string | null
  verb: 'added' | 'changed' | 'removed'
  subject: 'widget' | 'event' | 'page' | 'member'
  subjectId: string
  title: string
  path?: string
  visibility: 'public' | 'signed_in' | 'members' | 'admins'
  /** Adds no entry, and only brings the earlier ones up to date. */
  quiet?: boolean
}

export interface Writer {
  db: Db
  dialect: Dialect
  now(): Date
  /** Drops what was cached on these topics, in every process, once the transaction commits. */
  touch(...topics: string[]): void
  touchEverything(): void
  /** Adds to the activity. Earlier entries about the same subject at that owner take this title, visibility and path. */
  record(entry: ActivityEntry): Promise<void>
  /** Waits for other transactions that hold `name`, and holds it until this one ends. */
  lock(name: string): Promise<void>
  /** Reads through this transaction, uncached. */
  reader: Reader
}

export interface StoreStats {
  queries: number
  writes: number
  hits: number
  misses: number
  bytes: number
}

export interface Store extends Reader {
  /**
   * Runs `work` as one transaction, which is on disk when this resolves. `work` runs again after a deadlock, so it
   * must have no effect outside the database. It must be quick, and must not call `write` itself.
   */
  write<T>(work: (writer: Writer) => Promise<T>): Promise<T>
  close(): Promise<void>
  healthy(): Promise<boolean>
  stats(): StoreStats
}
