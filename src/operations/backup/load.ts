import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Session } from '../../store/driver.js'
import { applyMigrations, MIGRATIONS_TABLE, type Migration } from '../../store/migrations.js'
import { KEY_FILE } from '../../store/secrets.js'
import { readParts } from './archive.js'
import { quoted } from './columns.js'
import { loadTable, ownTables, type TableLoader, withReferencesDeferred } from './tables.js'

/**
 * Within `session.exclusively`, makes the tables that `migrations` give and fills them from the backup.
 * Its files are written into `folder`.
 */
export async function loadBackup(
  session: Session,
  file: string,
  migrations: Migration[],
  folder: string,
): Promise<void> {
  await applyMigrations(session, migrations)
  const tables = await ownTables(session, migrations)
  // A migration may add rows of its own, which the backup has too.
  for (const table of tables) await session.script(`DELETE FROM ${quoted(table)}`)

  await withReferencesDeferred(session, tables, async () => {
    let table: TableLoader | undefined
    let path: string | undefined
    for await (const part of readParts(file)) {
      if (Array.isArray(part)) await expected(table).add(part)
      else if ('piece' in part) appendFileSync(expected(path), part.piece, { encoding: 'base64', flush: true })
      else if ('file' in part) path = startFile(folder, part.file)
      else {
        await table?.flush()
        if (!tables.includes(part.table)) throw new Error(`The backup has the unknown table ${part.table}.`)
        table = await loadTable(session, part.table, part.columns)
      }
    }
    await table?.flush()
  })
}

export async function dropTables(session: Session, migrations: Migration[]): Promise<void> {
  const cascade = session.dialect === 'postgresql' ? 'CASCADE' : ''
  for (const table of [...(await ownTables(session, migrations)), MIGRATIONS_TABLE]) {
    await session.script(`DROP TABLE IF EXISTS ${quoted(table)} ${cascade}`)
  }
}

function startFile(folder: string, file: string): string {
  const path = join(folder, file)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, '', { mode: file === KEY_FILE ? 0o600 : 0o666 })
  return path
}

function expected<T>(heading: T | undefined): T {
  if (heading === undefined) throw new Error('The backup has data that belongs to no table or file.')
  return heading
}
