import { PrismaPg } from '@prisma/adapter-pg'
import type { SqlDriverAdapter, Transaction } from '@prisma/driver-adapter-utils'
import pg from 'pg'
import { createClient, type OpenTransaction } from '../client.js'
import type { Database, Observer } from '../driver.js'
import { Fault } from '../faults.js'
import { PrismaClient } from '../generated/postgresql/client.js'
import { CHANNEL, listenForChanges } from './changes.js'
import { classify, connectionTo, lockNumber } from './connection.js'

const CONNECTIONS = 10
/** Fewer than the connections, so that reads go on while writers wait for one row. */
const WRITERS = 5

export async function openPostgresql(url: string, observer: Observer): Promise<Database> {
  const pool = new pg.Pool({
    ...connectionTo(url),
    max: CONNECTIONS,
    idleTimeoutMillis: 60_000,
    lock_timeout: 10_000,
    statement_timeout: 30_000,
    // For a server that has gone silent, and so cannot apply the limit above.
    query_timeout: 35_000,
    // For a process that has gone silent while it holds locks.
    idle_in_transaction_session_timeout: 60_000,
  })
  // The pool drops a connection that fails while idle, and makes a new one when it needs to.
  pool.on('error', () => {})
  const { rows } = await pool.query<{ schema: string }>('SELECT current_schema() AS schema')
  const adapter = await new PrismaPg(pool, { schema: rows[0]?.schema }).connect()
  const changes = await listenForChanges(url, observer)
  const client = createClient({ Client: PrismaClient, reads: adapter, classify, observer, begin: () => begin(adapter) })

  return {
    dialect: 'postgresql',
    reads: client.reads,
    writers: WRITERS,
    transact: client.transact,
    async lock(db, name) {
      await db.$executeRaw`SELECT pg_advisory_xact_lock(${lockNumber(name)})`
    },
    async announce(db, touched) {
      await db.$executeRaw`SELECT pg_notify(${CHANNEL}, ${changes.payload(touched)})`
    },
    inStep: changes.inStep,
    async close() {
      await changes.close()
      await client.close()
      await pool.end()
    },
  }
}

async function begin(adapter: SqlDriverAdapter): Promise<OpenTransaction> {
  const statements = (await adapter.startTransaction()) as Transaction & { client: pg.Client }
  const end = async (sql: 'COMMIT' | 'ROLLBACK'): Promise<void> => {
    try {
      const { command } = await statements.client.query(sql)
      if (command !== sql)
        throw new Error('PostgreSQL rolled the transaction back, since one of its statements failed.')
    } catch (error) {
      // Nobody else may get a connection on which this transaction could still be open.
      statements.client.end().catch(() => {})
      throw error
    } finally {
      // Despite its name, this only gives the connection back to the pool.
      await statements.commit()
    }
  }
  return {
    statements,
    rollback: () => end('ROLLBACK').catch(() => {}),
    commit: () =>
      end('COMMIT').catch((error) => {
        throw classify(error) === 'unreachable' ? new Fault('unconfirmed', error) : error
      }),
  }
}
