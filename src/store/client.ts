import type { SqlDriverAdapter, SqlQuery, SqlQueryable, Transaction } from '@prisma/driver-adapter-utils'
import type { Observer } from './driver.js'
import { explainFault, Fault, type FaultKind } from './faults.js'
import type { Db, PrismaClient } from './types.js'

/** A transaction that has begun, as its database's driver sees it. */
export interface OpenTransaction {
  statements: SqlQueryable
  /** Ends it, also when it fails. */
  commit(): Promise<void>
  /** Ends it, and never fails. */
  rollback(): Promise<void>
}

export interface Wiring {
  Client: new (options: never) => unknown
  /** Answers every query that is made outside a transaction. */
  reads: SqlQueryable & Pick<SqlDriverAdapter, 'getConnectionInfo'>
  begin(): Promise<OpenTransaction>
  classify(error: unknown): FaultKind | undefined
  observer: Observer
}

export interface Client {
  reads: Db
  transact<T>(work: (db: Db) => Promise<T>): Promise<T>
  close(): Promise<void>
}

const LONGEST_TRANSACTION_MS = 10 * 60_000

/** A Prisma client whose queries are counted, and whose database's faults come out as Problems. */
export function createClient(wiring: Wiring): Client {
  const { provider, adapterName } = wiring.reads
  const adapter = { provider, adapterName, connect: async () => adapterFor(wiring) }
  // Any other error format takes a stack trace for every query.
  const plain = new wiring.Client({ adapter, errorFormat: 'minimal' } as never) as PrismaClient
  const explained = plain.$extends({ query: { $allOperations: ({ args, query }) => query(args).catch(rethrow) } })
  const client = explained as unknown as PrismaClient
  const patience = { maxWait: LONGEST_TRANSACTION_MS, timeout: LONGEST_TRANSACTION_MS }
  return {
    reads: client,
    transact: (work) => client.$transaction(work, patience).catch(rethrow),
    close: () => plain.$disconnect(),
  }
}

function rethrow(error: unknown): never {
  throw explainFault(error)
}

function adapterFor(wiring: Wiring): SqlDriverAdapter {
  const { reads, observer } = wiring
  const attempt = async <T>(act: () => Promise<T>): Promise<T> => {
    try {
      return await act()
    } catch (error) {
      const kind = error instanceof Fault ? error.kind : wiring.classify(error)
      if (!kind) throw error
      observer.onFault()
      throw error instanceof Fault ? error : new Fault(kind, error)
    }
  }
  const send: Send = (act) => {
    observer.onQuery()
    return attempt(act)
  }
  return {
    ...through(reads, send),
    getConnectionInfo: reads.getConnectionInfo?.bind(reads),
    startTransaction: async () => allOrNothing(await attempt(wiring.begin), send, attempt),
    executeScript: () => Promise.reject(new Error('Scripts run in a session, not through Prisma.')),
    dispose: async () => {},
  }
}

type Send = <T>(act: () => Promise<T>) => Promise<T>

/**
 * Once a statement has failed, the rest fail too, even if the caller catches the error. Otherwise PostgreSQL would
 * answer COMMIT with a silent rollback, and SQLite, which rolls back by itself on a full disk, would commit the rest.
 */
function allOrNothing(open: OpenTransaction, send: Send, attempt: Send): Transaction {
  let failure: { error: unknown } | undefined
  let ended = false
  const sendUnlessFailed: Send = async (act) => {
    if (failure) throw failure.error
    if (ended) throw new Error('This transaction has ended.')
    try {
      return await send(act)
    } catch (error) {
      failure ??= { error }
      throw error
    }
  }
  const end = async (act: () => Promise<void>): Promise<void> => {
    if (ended) return
    ended = true
    await attempt(act)
  }
  return {
    ...through(open.statements, sendUnlessFailed),
    options: { usePhantomQuery: true },
    rollback: () => end(open.rollback),
    async commit() {
      await end(failure ? open.rollback : open.commit)
      if (failure) throw failure.error
    },
  }
}

function through(target: SqlQueryable, send: Send): SqlQueryable {
  return {
    provider: target.provider,
    adapterName: target.adapterName,
    queryRaw: (query: SqlQuery) => send(() => target.queryRaw(query)),
    executeRaw: (query: SqlQuery) => send(() => target.executeRaw(query)),
  }
}
