import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PACKAGE_ROOT } from '../package-root.js'
import type { Session, StoreLog } from './driver.js'
import type { Dialect } from './types.js'

export const MIGRATIONS_FOLDER: string = join(PACKAGE_ROOT, 'prisma/migrations')
export const MIGRATIONS_TABLE = '_migrations'

export interface Migration {
  name: string
  sql: string
  checksum: string
}

/** The committed migrations, oldest first. Both databases have the same names. */
export function readMigrations(dialect: Dialect, folder: string = MIGRATIONS_FOLDER): Migration[] {
  const files = readdirSync(join(folder, dialect)).filter((file) => file.endsWith('.sql'))
  return files.sort().map((file) => {
    const sql = readFileSync(join(folder, dialect, file), 'utf8').replaceAll('\r\n', '\n')
    return { name: file.slice(0, -'.sql'.length), sql, checksum: createHash('sha256').update(sql).digest('hex') }
  })
}

/** Applies what the database lacks, all or nothing. Any number of processes may do so at once. */
export async function migrate(session: Session, known: Migration[], log?: StoreLog): Promise<void> {
  if ((await pendingMigrations(session, known)).length === 0) return
  await session.exclusively(async () => {
    const pending = await pendingMigrations(session, known)
    const isUpgrade = pending.length > 0 && pending.length < known.length
    const copy = isUpgrade && session.keepCopy?.(`before-${pending[0]?.name}`)
    if (copy) log?.info(`The database was copied to ${copy} before its upgrade.`)
    await applyMigrations(session, pending)
    if (isUpgrade) log?.info(`Upgrading the database with ${pending.map(({ name }) => name).join(', ')}.`)
  })
}

/** Refuses a database that this version does not know. It only reads. */
export async function pendingMigrations(session: Session, known: Migration[]): Promise<Migration[]> {
  if (!(await session.tables()).includes(MIGRATIONS_TABLE)) return known
  const applied = await session.query<Omit<Migration, 'sql'>>(`SELECT name, checksum FROM ${MIGRATIONS_TABLE}`)
  for (const { name, checksum } of applied) {
    const ours = known.find((migration) => migration.name === name)
    if (!ours) {
      throw new Error(`The database is from a newer version of Mullion (migration ${name}) and was left untouched.`)
    }
    if (ours.checksum !== checksum) {
      throw new Error(`The database was made with a different migration ${name} and was left untouched.`)
    }
  }
  return known.filter((migration) => !applied.some(({ name }) => name === migration.name))
}

/** Within `session.exclusively`. */
export async function applyMigrations(session: Session, migrations: Migration[]): Promise<void> {
  await session.script(
    `CREATE TABLE IF NOT EXISTS ${MIGRATIONS_TABLE} (name TEXT PRIMARY KEY, checksum TEXT NOT NULL, applied TEXT NOT NULL)`,
  )
  for (const { name, sql, checksum } of migrations) {
    await session.script(sql).catch((cause: Error) => {
      throw new Error(`The migration ${name} failed, and nothing was changed: ${cause.message}`, { cause })
    })
    await session.query(`INSERT INTO ${MIGRATIONS_TABLE} VALUES (?, ?, ?)`, [name, checksum, new Date().toISOString()])
  }
}
