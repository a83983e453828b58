// Writes a small site with content in every table, as the fixture that later versions must open.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { backUp } from '../src/operations/backup/backup.js'
import { readMigrations } from '../src/store/migrations.js'
import { FIXTURES_FOLDER, SECRET_KEY, WRITTEN_AT } from '../test/fixtures/upgrade.js'
import { startSite } from '../test/support/site.js'
import { fillSite, OWN_FILES } from './fixture/content.js'

const site = await startSite({ env: { MULLION_SECRET_KEY: SECRET_KEY }, files: OWN_FILES, clock: () => WRITTEN_AT })
try {
  await fillSite(site)
  const packed = join(site.folder, 'site.gz')
  const { rows } = await backUp({ folder: site.folder }, packed)
  const fixture = join(FIXTURES_FOLDER, `${readMigrations('sqlite').at(-1)?.name}.jsonl`)
  mkdirSync(FIXTURES_FOLDER, { recursive: true })
  writeFileSync(fixture, gunzipSync(readFileSync(packed)))
  console.log(`Wrote ${rows} rows to ${relative('.', fixture)}`)
} finally {
  await site.close()
}
