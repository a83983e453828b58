// Fails when the committed migrations do not lead to prisma/schema.prisma on both databases.
import { readMigrations } from '../../src/store/migrations.js'
import { pendingSql } from './pending.js'
import { DIALECTS } from './schema.js'

const [onSqlite, onPostgresql] = DIALECTS.map((dialect) => String(readMigrations(dialect).map(({ name }) => name)))
if (onSqlite !== onPostgresql) {
  console.error(`Both databases need the same migrations. SQLite has ${onSqlite}; PostgreSQL has ${onPostgresql}.`)
  process.exitCode = 1
}

for (const [dialect, sql] of Object.entries(await pendingSql())) {
  if (!sql) continue
  console.error(`The ${dialect} migrations lack this. Run \`npm run migrate -- NAME\`.\n\n${sql}`)
  process.exitCode = 1
}

if (!process.exitCode) console.log('The migrations match the schema on both databases.')
