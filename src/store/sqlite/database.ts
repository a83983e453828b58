import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import type { SqlDriverAdapter, SqlQueryable } from '@prisma/driver-adapter-utils'
import type Sqlite from 'better-sqlite3'
import { createClient, type OpenTransaction } from '../client.js'
import type { Database, Observer } from '../driver.js'
import { driverCode, Fault } from '../faults.js'
import { PrismaClient } from '../generated/sqlite/client.js'
import { shareChanges } from './changes.js'
import { classify, databaseFile, whenUnlocked } from './file.js'
import { keepingStatements } from './statements.js'

const READ_PATIENCE_MS = 2000
const OUTSIDE_WRITE = 'The database is changed only through the `db` that store.write() gives.'

/**
 * Two connections. With one, a query made outside a transaction would run inside whichever is open, see its
 * uncommitted rows and be rolled back with it. So the writer is used only in transactions, and the reader cannot write.
 */
export async function openSqlite(folder: string, observer: Observer): Promise<Database> {
  const file = databaseFile(folder)
  const writer = await connect(file, 'journal_mode = WAL', 'synchronous = FULL', 'foreign_keys = ON', WAL_LIMIT)
  const reader = await connect(file, 'query_only = ON')
  const changes = await whenUnlocked(() => shareChanges(reader.sqlite, writer.sqlite, observer), soon())
  let turn: { deadline: number } | undefined

  const client = createClient({
    Client: PrismaClient,
    reads: readOnly(reader),
    classify,
    observer,
    begin() {
      const deadline = turn?.deadline
      turn = undefined
      if (deadline === undefined) throw new Error(OUTSIDE_WRITE)
      return begin(writer, deadline)
    },
  })

  return {
    dialect: 'sqlite',
    reads: client.reads,
    writers: 1,
    transact(work, deadline) {
      turn = { deadline }
      return client.transact(work)
    },
    lock: async () => {},
    async announce(_, touched) {
      try {
        if (writer.sqlite.inTransaction) changes.announce(touched)
      } catch (error) {
        const kind = classify(error)
        throw kind ? new Fault(kind, error) : error
      }
    },
    inStep: changes.inStep,
    async close() {
      await client.close()
      await reader.dispose()
      await writer.dispose()
    },
  }
}

/** The log grows while a backup reads; this shrinks it again afterwards. */
const WAL_LIMIT = `journal_size_limit = ${16 * 2 ** 20}`

type Connection = SqlDriverAdapter & { sqlite: Sqlite.Database }

async function connect(file: string, ...pragmas: string[]): Promise<Connection> {
  const adapter = await new PrismaBetterSqlite3({ url: `file:${file}`, timeout: 0 }).connect()
  const { client: sqlite } = adapter as unknown as { client: Sqlite.Database }
  for (const pragma of pragmas) await whenUnlocked(() => sqlite.pragma(pragma), soon())
  return Object.assign(adapter, { sqlite, client: keepingStatements(sqlite) })
}

function soon(): number {
  return performance.now() + READ_PATIENCE_MS
}

function readOnly(reader: Connection): SqlQueryable {
  const read = <T>(act: () => Promise<T>): Promise<T> =>
    whenUnlocked(act, soon()).catch((error) => {
      throw driverCode(error) === 'SQLITE_READONLY' ? new Error(OUTSIDE_WRITE) : error
    })
  return {
    provider: reader.provider,
    adapterName: reader.adapterName,
    queryRaw: (query) => read(() => reader.queryRaw(query)),
    executeRaw: (query) => read(() => reader.executeRaw(query)),
  }
}

/** IMMEDIATE takes the file's lock at once, so no later statement can find it taken. */
async function begin(writer: Connection, deadline: number): Promise<OpenTransaction> {
  const { sqlite } = writer
  const rollback = async (): Promise<void> => {
    if (sqlite.inTransaction) sqlite.exec('ROLLBACK')
  }
  await whenUnlocked(() => sqlite.exec('BEGIN IMMEDIATE'), deadline)
  return {
    statements: writer,
    rollback,
    async commit() {
      try {
        sqlite.exec('COMMIT')
      } finally {
        await rollback()
      }
    },
  }
}
