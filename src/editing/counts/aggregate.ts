import { once } from 'node:events'
import { createRequire } from 'node:module'
import { Worker } from 'node:worker_threads'
import type { Prisma, Reader } from '../../store/types.js'
import { createTurns } from '../../turns.js'

/** Fewer rows than this are counted sooner than a thread starts. */
const MANY_ROWS = 20_000

const THREAD = `
  const { parentPort, workerData: { driver, file, sql, values } } = require('node:worker_threads')
  const database = new (require(driver))(file, { readonly: true, fileMustExist: true })
  const rows = database.prepare(sql).all(values)
  database.close()
  parentPort.postMessage(rows)`

/** One thread at a time. */
const inTurn = createTurns(1)

/**
 * The rows of a query that may read a great many settings. SQLite answers on the caller's thread, which would hold up
 * every other request, so on a large site the query runs on a thread of its own. Its values are texts and numbers.
 */
export async function aggregate<Row>(reader: Reader, query: Prisma.Sql): Promise<Row[]> {
  const file = reader.dialect === 'sqlite' ? await fileIfLarge(reader) : undefined
  return file ? inTurn(() => onThread<Row>(file, query)) : reader.db.$queryRaw<Row[]>(query)
}

async function fileIfLarge({ db }: Reader): Promise<string | undefined> {
  const [main] = await db.$queryRaw<{ file: string }[]>`
    SELECT "file" FROM pragma_database_list WHERE "name" = 'main' AND ${MANY_ROWS} <
      COALESCE((SELECT MAX(rowid) FROM "WidgetSetting"), 0) + COALESCE((SELECT MAX(rowid) FROM "User"), 0)`
  return main?.file
}

async function onThread<Row>(file: string, { sql, values }: Prisma.Sql): Promise<Row[]> {
  const driver = createRequire(import.meta.url).resolve('better-sqlite3')
  const worker = new Worker(THREAD, { eval: true, execArgv: [], workerData: { driver, file, sql, values } })
  const [rows] = await once(worker, 'message')
  return rows
}
