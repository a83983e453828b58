import type { Db, Dialect } from './types.js'

/** Where a site's data is: PostgreSQL at `databaseUrl`, or else SQLite in `folder`. */
export interface Location {
  folder: string
  databaseUrl?: string
}

export interface StoreLog {
  info(message: string): void
  warn(message: string): void
}

/** What a write touched. */
export type Touched = ReadonlySet<string> | 'everything'

/** How the database tells the store what happens. */
export interface Observer {
  log: StoreLog
  onQuery(): void
  onFault(): void
  /** Another process wrote. */
  onChange(touched: Touched): void
}

/** All that differs between the two databases while a site is served. */
export interface Database {
  dialect: Dialect
  reads: Db
  /** How many transactions may be open at once. */
  writers: number
  /** Waits for other processes until `deadline`, a time on `performance.now()`. */
  transact<T>(work: (db: Db) => Promise<T>, deadline: number): Promise<T>
  lock(db: Db, name: string): Promise<void>
  /** Tells other processes, if and when the transaction of `db` commits. */
  announce(db: Db, touched: Touched): Promise<void>
  /** Whether `onChange` has been told of all that others wrote up to a second ago. Called for every cached value. */
  inStep(): boolean
  close(): Promise<void>
}

export type SqlValue = string | number | bigint | Buffer | null

/** One plain connection, for work that cannot rely on the current schema: migrations, backups and restores. */
export interface Session {
  dialect: Dialect
  /** Values take the place of each `?`. */
  query<Row>(sql: string, values?: readonly SqlValue[]): Promise<Row[]>
  /** Rows as arrays, a few at a time. `batch` is how many may be held in memory. */
  scan(sql: string, batch: number): AsyncIterable<unknown[]>
  script(sql: string): Promise<void>
  tables(): Promise<string[]>
  /** One transaction that sees the database as it was at one moment, and holds no writer up. */
  snapshot<T>(work: () => Promise<T>): Promise<T>
  /** One transaction that may change the schema. Only one runs at a time, over all processes. */
  exclusively<T>(work: () => Promise<T>): Promise<T>
  /** Where `exclusively` puts foreign keys off until its end, checks them now. */
  checkReferences?(): Promise<void>
  /** Copies what is committed to a file beside the database, where that is possible, and gives its path. */
  keepCopy?(label: string): string
  /** Whether some other Mullion has this database open. Ask before any query. */
  isShared(): Promise<boolean>
  /** Moves a database that cannot be read out of the way, where that is possible, and gives its new path. */
  setAsideIfDamaged?(label: string): string | undefined
  close(): Promise<void>
}

export function encodeTouched(touched: Touched): string {
  return JSON.stringify(touched === 'everything' ? touched : [...touched])
}

/** What cannot be read counts as everything, which is never wrong. */
export function decodeTouched(text: string): Touched {
  try {
    const topics: unknown = JSON.parse(text)
    return Array.isArray(topics) ? new Set(topics.map(String)) : 'everything'
  } catch {
    return 'everything'
  }
}
