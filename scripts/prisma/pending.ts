import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3'
import { PrismaPg } from '@prisma/adapter-pg'
import pg from 'pg'
import { withSession } from '../../src/store/connect.js'
import type { Location } from '../../src/store/driver.js'
import { migrate, readMigrations } from '../../src/store/migrations.js'
import { databaseFile } from '../../src/store/sqlite/file.js'
import type { Dialect } from '../../src/store/types.js'
import { startPostgres } from '../../test/support/postgres.js'
import { diffToSchema } from './diff.js'
import { schemaFor } from './schema.js'

const CHAR_TYPE = 18
const TEXT_TYPE = 25

/** For each database, the SQL that the schema needs beyond the committed migrations. */
export async function pendingSql(): Promise<Record<Dialect, string>> {
  const folder = mkdtempSync(join(tmpdir(), 'mullion-schema-'))
  const postgres = await startPostgres()
  const databaseUrl = await postgres.createDatabase()
  const pool = poolForEngine(databaseUrl)
  try {
    await replay({ folder })
    await replay({ folder, databaseUrl })
    return {
      sqlite: await diffToSchema(new PrismaBetterSqlite3({ url: databaseFile(folder) }), schemaFor('sqlite')),
      postgresql: await diffToSchema(new PrismaPg(pool), schemaFor('postgresql')),
    }
  } finally {
    await pool.end()
    await postgres.stop()
    rmSync(folder, { recursive: true })
  }
}

function replay(location: Location): Promise<void> {
  return withSession(location, (session) => migrate(session, readMigrations(session.dialect)))
}

/**
 * The engine reads catalogue columns of the type "char", which Prisma's adapter does not know. And it fails on the rows
 * for NOT NULL that newer versions of PostgreSQL list among constraints.
 */
function poolForEngine(connectionString: string): pg.Pool {
  const pool = new pg.Pool({ connectionString })
  const query = pool.query.bind(pool)
  return Object.assign(pool, {
    async query(config: pg.QueryConfig): Promise<pg.QueryResult> {
      const result = await query(config)
      for (const field of result.fields) if (field.dataTypeID === CHAR_TYPE) field.dataTypeID = TEXT_TYPE
      const type = result.fields.findIndex(({ name }) => name === 'constraint_type')
      return { ...result, rows: result.rows.filter((row) => row[type] !== 'n') }
    },
  })
}
