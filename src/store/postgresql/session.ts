import pg from 'pg'
import type { Session, SqlValue } from '../driver.js'
import { driverMessage } from '../faults.js'
import { connectionTo, lockNumber } from './connection.js'

export async function openSession(url: string): Promise<Session> {
  const client = await connect(url)
  const query = async <Row>(sql: string, values: readonly SqlValue[] = []): Promise<Row[]> => {
    let count = 0
    const text = values.length > 0 ? sql.replaceAll('?', () => `$${++count}`) : sql
    return (await client.query(text, [...values])).rows
  }
  const transaction = async <T>(begin: string, work: () => Promise<T>): Promise<T> => {
    try {
      await client.query(begin)
      const result = await work()
      await client.query('COMMIT')
      return result
    } catch (error) {
      await client.query('ROLLBACK').catch(() => {})
      throw error
    }
  }

  return {
    dialect: 'postgresql',
    query,
    script: async (sql) => void (await client.query(sql)),
    async *scan(sql, batch) {
      await client.query(`DECLARE scan NO SCROLL CURSOR FOR ${sql}`)
      for (let more = true; more; ) {
        const { rows } = await client.query({ text: `FETCH ${batch} FROM scan`, rowMode: 'array' })
        yield* rows
        more = rows.length === batch
      }
      await client.query('CLOSE scan')
    },
    async tables() {
      const sql = 'SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema() ORDER BY tablename'
      return (await query<{ name: string }>(sql)).map((table) => table.name)
    },
    snapshot: (work) => transaction('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY', work),
    exclusively: (work) => transaction(`BEGIN; SELECT pg_advisory_xact_lock(${lockNumber('schema')})`, work),
    async isShared() {
      const others = await query(`SELECT FROM pg_stat_activity
        WHERE datname = current_database() AND application_name = current_setting('application_name')
          AND usename = current_user AND pid <> pg_backend_pid()`)
      return others.length > 0
    },
    close: () => client.end(),
  }
}

async function connect(url: string): Promise<pg.Client> {
  const client = clientFor(url)
  // A lost connection also fails the query in hand, which is where it is reported.
  client.on('error', () => {})
  try {
    await client.connect()
    return client
  } catch (cause) {
    const place = `${client.host}:${client.port}/${client.database}`
    throw new Error(`PostgreSQL at ${place} (DATABASE_URL) cannot be used: ${driverMessage(cause as Error)}`, { cause })
  }
}

/** A password with a bare `/` or `#` may also pass for a port and a database, which an error would then repeat. */
function clientFor(url: string): pg.Client {
  try {
    if (/\/\/[^/#]*[/#][^?]*@/.test(url)) throw new Error('the password is not percent-encoded')
    return new pg.Client(connectionTo(url))
  } catch (cause) {
    const hint = 'In a password, write # as %23, / as %2F and ? as %3F.'
    throw new Error(`DATABASE_URL cannot be used: ${(cause as Error).message}. ${hint}`)
  }
}
