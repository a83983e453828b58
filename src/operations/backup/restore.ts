import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { withSession } from '../../store/connect.js'
import type { Location, Session } from '../../store/driver.js'
import { applyMigrations, pendingMigrations, readMigrations } from '../../store/migrations.js'
import { KEY_FILE } from '../../store/secrets.js'
import { finishRestore, stageFiles } from '../../store/staged-files.js'
import { quoted } from './columns.js'
import { type Contents, SITE_FILES } from './format.js'
import { fileInTheWay, type Inspection, inspectBackup } from './inspect.js'
import { dropTables, loadBackup } from './load.js'

export interface Restored extends Contents {
  /** When the backup was made. */
  createdAt: string
  /** Where what it replaced is kept. */
  kept: string[]
}

/** A site that has only been started holds starter widgets, and none of these. */
const SIGNS_OF_USE = ['User', 'Group', 'Page', 'Event', 'Upload']

/** Replaces the site with the backup, all or nothing, and brings it up to this version's schema. */
export async function restoreBackup(location: Location, file: string, { force = false } = {}): Promise<Restored> {
  const backup = await inspectBackup(file)
  const names = readMigrations('sqlite').map(({ name }) => name)
  const unknown = backup.header.migrations.find((name, index) => name !== names[index])
  if (unknown) throw new Error(`${file} is from a newer version of Mullion (migration ${unknown}).`)

  const { folder } = location
  const label = `before-restore-${new Date().toISOString().replace(/\D/g, '')}`
  return withSession(location, async (session) => {
    await refuseIfRunning(session)
    const damaged = force ? session.setAsideIfDamaged?.(label) : undefined
    await pendingMigrations(session, readMigrations(session.dialect))
    await finishRestore(session, folder)

    const copy = await replaceSite(session, { folder, file, backup, force, label })
    await finishRestore(session, folder)
    const kept = [damaged, copy, join(folder, label)].filter((path) => path !== undefined).filter(existsSync)
    return { ...backup.contents, createdAt: backup.header.createdAt, kept }
  })
}

interface Replacement {
  folder: string
  file: string
  backup: Inspection
  force: boolean
  label: string
}

/** Gives the path of the copy that was made of the old database, if any. */
function replaceSite(
  session: Session,
  { folder, file, backup, force, label }: Replacement,
): Promise<string | undefined> {
  return session.exclusively(async () => {
    const used = await signOfUse(session)
    const obstacle = used ?? (await fileInTheWay(folder, backup))
    if (obstacle && !force) throw new Error(`The site is not empty (it has ${obstacle}). Use --force to replace it.`)

    const known = readMigrations(session.dialect)
    const level = backup.header.migrations.length
    const staging = stageFiles(folder, [...SITE_FILES, ...(backup.contents.withKey ? [KEY_FILE] : [])], label)
    let copy: string | undefined
    try {
      copy = used && session.keepCopy?.(label)
      await dropTables(session, known)
      await loadBackup(session, file, known.slice(0, level), staging.folder)
      await applyMigrations(session, known.slice(level))
      await staging.mark(session)
      return copy
    } catch (cause) {
      staging.discard()
      if (copy) rmSync(copy)
      throw new Error(`Nothing was restored. ${(cause as Error).message}`, { cause })
    }
  })
}

/** PostgreSQL takes a moment to notice that a process has ended. */
async function refuseIfRunning(session: Session): Promise<void> {
  for (let attempt = 0; await session.isShared(); attempt++) {
    if (attempt === 10)
      throw new Error('The site is in use. Stop its servers first: a restore is not safe beside them.')
    await sleep(100)
  }
}

async function signOfUse(session: Session): Promise<string | undefined> {
  for (const table of (await session.tables()).filter((table) => SIGNS_OF_USE.includes(table))) {
    if ((await session.query(`SELECT 1 FROM ${quoted(table)} LIMIT 1`)).length > 0) return `${table.toLowerCase()}s`
  }
  return undefined
}
