import type Sqlite from 'better-sqlite3'
import { LRUCache } from 'lru-cache'

const MOST_KEPT = 300
const LONGEST_KEPT = 10_000

/**
 * The connection as Prisma's adapter uses it, but with prepared statements kept. The adapter prepares each query anew,
 * which takes about as long as running it, and binds its arguments for good, which is undone here.
 */
export function keepingStatements(connection: Sqlite.Database): object {
  const kept = new LRUCache<string, Sqlite.Statement>({ max: MOST_KEPT, memoMethod: (sql) => connection.prepare(sql) })
  return {
    close: () => connection.close(),
    prepare(sql: string) {
      const statement = sql.length > LONGEST_KEPT ? connection.prepare(sql) : kept.memo(sql)
      return {
        bind: (values: unknown[]) => ({
          reader: statement.reader,
          columns: () => statement.columns(),
          run: () => statement.run(values),
          raw: () => ({ all: () => statement.raw().all(values) }),
        }),
      }
    },
  }
}
