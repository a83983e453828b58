import type Sqlite from 'better-sqlite3'
import { LRUCache } from 'lru-cache'

const MOST_KEPT = 300
const LONGEST_KEPT = 10_000

/**
 * The connection as Prisma's adapter uses it, but with prepared statements kept. The adapter prepares each query anew,
 * which takes about as long as running it, and binds its arguments for good, which is undone here.
 */
export function keepingStatements(connection: Sqlite.Database): object {
  const kept = new LRUCache<string, object>({
    max: MOST_KEPT,
    memoMethod: (sql) => reusable(connection.prepare(withOpaqueLimits(sql))),
  })
  return {
    close: () => connection.close(),
    prepare: (sql: string) => (sql.length > LONGEST_KEPT ? connection.prepare(sql) : kept.memo(sql)),
  }
}

/** SQLite plans with the value of a bare `LIMIT ?`, and so compiles the statement again whenever that is bound. */
function withOpaqueLimits(sql: string): string {
  return sql.replaceAll(' LIMIT ?', ' LIMIT 0 + ?')
}

function reusable(statement: Sqlite.Statement): object {
  const { reader } = statement
  const columns = reader ? statement.raw().columns() : []
  return {
    bind: (values: unknown[]) => ({
      reader,
      columns: () => columns,
      run: () => statement.run(values),
      raw: () => ({ all: () => statement.all(values) }),
    }),
  }
}
