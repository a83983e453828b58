import { setTimeout as sleep } from 'node:timers/promises'
import { recordActivity } from './activity.js'
import type { Database, Touched } from './driver.js'
import { explainFault, faultKindOf } from './faults.js'
import { createQueue } from './queue.js'
import type { Db, Reader, Store, Writer } from './types.js'

const MOST_WAITING = 500
const QUEUE_PATIENCE_MS = 15_000
/** How long after it was asked for a write still waits for another process's lock on SQLite. */
const LOCK_PATIENCE_MS = 5000
const MOST_ATTEMPTS = 5

interface WritePath {
  write: Store['write']
  committed(): number
  drained(): Promise<void>
}

export function createWritePath(database: Database, now: () => Date, drop: (touched: Touched) => void): WritePath {
  const queue = createQueue(database.writers, MOST_WAITING, QUEUE_PATIENCE_MS)
  let committed = 0

  async function write<T>(work: (writer: Writer) => Promise<T>): Promise<T> {
    const deadline = performance.now() + LOCK_PATIENCE_MS
    await queue.enter()
    try {
      for (let attempt = 1; ; attempt++) {
        try {
          return await transact(work, deadline)
        } catch (error) {
          if (faultKindOf(error) !== 'deadlock' || attempt === MOST_ATTEMPTS) throw error
          await sleep(Math.random() * 20 * attempt)
        }
      }
    } finally {
      queue.leave()
    }
  }

  async function transact<T>(work: (writer: Writer) => Promise<T>, deadline: number): Promise<T> {
    let announced: Touched | undefined
    try {
      const result = await database.transact(async (db) => {
        const { writer, touched } = createWriter(database, db, now)
        const value = await work(writer)
        announced = touched()
        if (announced) await database.announce(db, announced)
        return value
      }, deadline)
      committed++
      return result
    } finally {
      // Also when the commit failed, since a lost connection leaves its outcome unknown.
      if (announced) drop(announced)
    }
  }

  return {
    write: (work) => write(work).catch((error) => Promise.reject(explainFault(error))),
    committed: () => committed,
    drained: queue.drained,
  }
}

function createWriter(database: Database, db: Db, now: () => Date): { writer: Writer; touched(): Touched | undefined } {
  const { dialect } = database
  const topics = new Set<string>()
  let everything = false
  const reader: Reader = { db, dialect, now, cached: (_, load) => load(reader), on() {}, until() {} }
  const writer: Writer = {
    db,
    dialect,
    now,
    reader,
    touch(...touched) {
      for (const topic of touched) topics.add(topic)
    },
    touchEverything() {
      everything = true
    },
    record: (entry) => recordActivity(writer, entry),
    lock: (name) => database.lock(db, name),
  }
  return { writer, touched: () => (everything ? 'everything' : topics.size > 0 ? topics : undefined) }
}
