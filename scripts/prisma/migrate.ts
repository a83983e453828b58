// Writes the next migration for both databases, from what has changed in prisma/schema.prisma.
import { writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { MIGRATIONS_FOLDER, readMigrations } from '../../src/store/migrations.js'
import { pendingSql } from './pending.js'

const name = process.argv[2] ?? ''
if (!/^[a-z0-9]+(-[a-z0-9]+)*$/.test(name)) {
  console.error('Name the migration in lower case with dashes: npm run migrate -- add-event-colour')
  process.exit(1)
}

const pending = await pendingSql()
if (Object.values(pending).every((sql) => !sql)) {
  console.log('The schema has not changed, so no migration was written.')
} else {
  const number = String(readMigrations('sqlite').length + 1).padStart(4, '0')
  for (const [dialect, sql] of Object.entries(pending)) {
    const file = join(MIGRATIONS_FOLDER, dialect, `${number}-${name}.sql`)
    writeFileSync(file, sql || '-- This database needs no change.\n')
    console.log(`Wrote ${relative('.', file)}`)
  }
  await import('./generate.js')
}
