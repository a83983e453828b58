import { existsSync, statSync } from 'node:fs'
import { withSession } from '../../store/connect.js'
import type { Session } from '../../store/driver.js'
import { type Migration, pendingMigrations, readMigrations } from '../../store/migrations.js'
import { KEY_FILE, loadKey } from '../../store/secrets.js'
import { databaseFile } from '../../store/sqlite/file.js'
import { finishRestore } from '../../store/staged-files.js'
import { readHeader, writeArchive } from './archive.js'
import { type Contents, FORMAT, type Part, tally } from './format.js'
import type { Site } from './key-notice.js'
import { dumpFile, listSiteFiles } from './site-files.js'
import { dumpTables } from './tables.js'

/**
 * Writes the site as it was at one moment, without holding up its servers. The database is not upgraded first, so a
 * new version can take the backup that goes before its own upgrade.
 */
export async function backUp(location: Site, file: string, { withKey = false } = {}): Promise<Contents> {
  const nothingThere = new Error(
    location.databaseUrl
      ? 'There is no site to back up in DATABASE_URL.'
      : `There is no site to back up in ${location.folder}. Set MULLION_DATA to the folder that its server uses.`,
  )
  if (!location.databaseUrl && !existsSync(databaseFile(location.folder))) throw nothingThere
  await refuseToReplaceOtherFile(file)

  return withSession(location, async (session) => {
    await finishRestore(session, location.folder)
    return session.snapshot(async () => {
      const known = readMigrations(session.dialect)
      const applied = known.slice(0, known.length - (await pendingMigrations(session, known)).length)
      if (applied.length === 0) throw nothingThere

      const contents: Contents = { rows: 0, files: 0, withKey: false }
      const header = {
        format: FORMAT,
        createdAt: new Date().toISOString(),
        migrations: applied.map(({ name }) => name),
      }
      const key = withKey ? loadKey(location.folder, location.secretKey) : undefined
      const parts = counted(dumpSite(session, applied, location.folder, key), contents)
      await writeArchive(file, { mullion: 'backup', ...header }, parts)
      return contents
    })
  })
}

async function refuseToReplaceOtherFile(file: string): Promise<void> {
  const existing = statSync(file, { throwIfNoEntry: false })
  if (!existing || (existing.isFile() && existing.size === 0)) return
  if (existing.isFile() && (await readHeader(file).catch(() => undefined))) return
  throw new Error(`${file} exists and is not a backup, so it was left alone. Name a new file.`)
}

async function* dumpSite(session: Session, applied: Migration[], folder: string, key?: string): AsyncIterable<Part> {
  yield* dumpTables(session, applied)
  for (const file of existsSync(folder) ? listSiteFiles(folder) : []) yield* dumpFile(folder, file)
  if (key !== undefined) yield* [{ file: KEY_FILE }, { piece: Buffer.from(`${key}\n`).toString('base64') }]
}

async function* counted(parts: AsyncIterable<Part>, contents: Contents): AsyncIterable<Part> {
  for await (const part of parts) {
    tally(contents, part)
    yield part
  }
}
