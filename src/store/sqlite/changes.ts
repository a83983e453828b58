import type { Database } from 'better-sqlite3'
import { newId } from '../../ids.js'
import { decodeTouched, encodeTouched, type Observer, type Touched } from '../driver.js'

const LOOK_EVERY_MS = 5
const CHANGES_KEPT = 2000

interface Changes {
  /** Within the writer's open transaction. */
  announce(touched: Touched): void
  inStep(): boolean
}

/**
 * Processes on one file tell each other what they touched through the table Change. There is no timer: the table is
 * looked at just before the cache is used, so an idle process does nothing and a stalled one never answers late.
 */
export function shareChanges(reader: Database, writer: Database, observer: Observer): Changes {
  const origin = newId()
  const insert = writer.prepare('INSERT INTO "Change" (origin, topics, at) VALUES (?, ?, ?)')
  const forget = writer.prepare('DELETE FROM "Change" WHERE id <= ?')
  const dataVersion = reader.prepare<[], bigint>('PRAGMA data_version').pluck()
  const newest = reader.prepare<[], bigint>('SELECT coalesce(max(id), 0) FROM "Change"').pluck()
  const since = reader.prepare<[bigint], { id: bigint; origin: string; topics: string }>(
    'SELECT id, origin, topics FROM "Change" WHERE id > ? ORDER BY id',
  )
  const schemaVersion = reader.prepare<[], bigint>('PRAGMA schema_version').pluck()
  let [version, schema, seen] = [dataVersion.get(), schemaVersion.get(), newest.get() ?? 0n]
  let lookedAt = 0
  let readable = true

  function catchUp(): void {
    const current = dataVersion.get()
    if (current === version) return
    const currentSchema = schemaVersion.get()
    if (currentSchema !== schema) {
      // A migration or a restore, after which the numbers may start again.
      seen = newest.get() ?? 0n
      schema = currentSchema
      observer.onChange('everything')
    }
    for (const change of since.all(seen)) {
      if (change.id !== seen + 1n) observer.onChange('everything')
      else if (change.origin !== origin) observer.onChange(decodeTouched(change.topics))
      seen = change.id
    }
    version = current
  }

  return {
    announce(touched) {
      const id = Number(insert.run(origin, encodeTouched(touched), new Date().toISOString()).lastInsertRowid)
      if (id % 100 === 0) forget.run(id - CHANGES_KEPT)
    },
    inStep() {
      const now = performance.now()
      if (now - lookedAt < LOOK_EVERY_MS) return readable
      lookedAt = now
      try {
        catchUp()
        readable = true
      } catch {
        readable = false
      }
      return readable
    },
  }
}
