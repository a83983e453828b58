import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { classify, createPrivately } from './file.js'

/** Through a second connection, since VACUUM cannot run in the transaction that holds other writers off. */
export function copyDatabase(file: string, copy: string): string {
  const partial = `${copy}.partial`
  const source = new Sqlite(file, { readonly: true })
  try {
    rmSync(partial, { force: true })
    createPrivately(partial)
    source.prepare('VACUUM INTO ?').run(partial)
    const descriptor = openSync(partial, 'r+')
    fsyncSync(descriptor)
    closeSync(descriptor)
    renameSync(partial, copy)
    return copy
  } catch (error) {
    rmSync(partial, { force: true })
    throw new Error(
      `Nothing was changed, since the database could not be copied to ${copy}: ${(error as Error).message}`,
    )
  } finally {
    source.close()
  }
}

/** The log goes first: left behind, it would be replayed into the next database of this name. */
export function moveDatabase(file: string, to: string): void {
  for (const suffix of ['-wal', '-shm', '']) {
    if (existsSync(file + suffix)) renameSync(file + suffix, to + suffix)
  }
}

/** Each open connection holds a shared lock, which keeps this one from getting an exclusive one. */
export function isOpenElsewhere(file: string): boolean {
  return (
    probe(file, (connection) => connection.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; ROLLBACK')) ===
    'locked'
  )
}

export function isDamaged(file: string): boolean {
  const verdict = probe(
    file,
    (connection) => connection.pragma('quick_check(1)', { simple: true }) === 'ok' || 'damaged',
  )
  return verdict === 'damaged'
}

/** What `look` finds on a connection of its own, or else the kind of fault that it meets. */
function probe(file: string, look: (connection: Sqlite.Database) => unknown): unknown {
  const connection = new Sqlite(file, { timeout: 0 })
  try {
    return look(connection)
  } catch (error) {
    return classify(error)
  } finally {
    connection.close()
  }
}
