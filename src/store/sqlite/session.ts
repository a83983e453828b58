import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import Sqlite from 'better-sqlite3'
import type { Session, SqlValue } from '../driver.js'
import { createPrivately, databaseFile, whenUnlocked } from './file.js'
import { copyDatabase, isDamaged, isOpenElsewhere, moveDatabase } from './whole-file.js'

/** Long enough for another process to finish a migration. */
const PATIENCE_MS = 120_000

export function openSession(folder: string): Session {
  const file = databaseFile(folder)
  let connection = connect(file)
  const patiently = <T>(act: () => T): Promise<T> =>
    whenUnlocked(act, performance.now() + PATIENCE_MS).catch((error: Error) => {
      throw error instanceof Sqlite.SqliteError ? unusable(file, error) : error
    })
  const query = <Row>(sql: string, values: readonly SqlValue[] = []): Promise<Row[]> =>
    patiently(() => {
      const statement = connection.prepare<[readonly SqlValue[]], Row>(sql)
      if (statement.reader) return statement.all(values)
      statement.run(values)
      return []
    })
  const script = async (sql: string): Promise<void> => void (await patiently(() => connection.exec(sql)))
  const transaction = async <T>(begin: string, work: () => Promise<T>): Promise<T> => {
    await script(begin)
    try {
      const result = await work()
      await script('COMMIT')
      return result
    } finally {
      if (connection.inTransaction) connection.exec('ROLLBACK')
    }
  }
  const checkReferences = async (): Promise<void> => {
    const [broken] = await query<{ table: string; parent: string }>('SELECT * FROM pragma_foreign_key_check LIMIT 1')
    if (broken) throw new Error(`A row of ${broken.table} refers to a missing row of ${broken.parent}.`)
  }

  return {
    dialect: 'sqlite',
    query,
    script,
    async *scan(sql) {
      yield* connection.prepare<[], unknown[]>(sql).raw().iterate()
    },
    async tables() {
      const sql =
        "SELECT name FROM sqlite_schema WHERE type = 'table' AND substr(name, 1, 7) <> 'sqlite_' ORDER BY name"
      return (await query<{ name: string }>(sql)).map((table) => table.name)
    },
    snapshot: (work) => transaction('BEGIN', work),
    async exclusively(work) {
      // A migration rebuilds a table by dropping the old one, which would cascade while foreign keys are on. They
      // cannot be turned off inside a transaction, so that happens here, and they are checked before the commit.
      await script('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = OFF')
      return transaction('BEGIN IMMEDIATE', async () => {
        const result = await work()
        await checkReferences()
        return result
      })
    },
    checkReferences,
    keepCopy: (label) => copyDatabase(file, `${file}.${label}`),
    isShared: async () => isOpenElsewhere(file),
    setAsideIfDamaged(label) {
      if (!isDamaged(file)) return undefined
      connection.close()
      moveDatabase(file, `${file}.${label}`)
      connection = connect(file)
      return `${file}.${label}`
    },
    close: async () => void connection.close(),
  }
}

function connect(file: string): Sqlite.Database {
  try {
    mkdirSync(dirname(file), { recursive: true })
    createPrivately(file)
    return new Sqlite(file, { timeout: 0 })
  } catch (error) {
    throw unusable(file, error as Error)
  }
}

function unusable(file: string, cause: Error): Error {
  return new Error(`The database ${file} cannot be used: ${cause.message}`, { cause })
}
