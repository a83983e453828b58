import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { createUser } from '../../src/accounts/users.js'
import { backUp } from '../../src/operations/backup/backup.js'
import type { Location } from '../../src/store/driver.js'
import { checkSecretKey } from '../../src/store/key-check.js'
import { openStore } from '../../src/store/open.js'
import { loadSecrets } from '../../src/store/secrets.js'
import { Prisma, type Store } from '../../src/store/types.js'
import { writeFiles } from '../support/files.js'
import { scratchFolder } from '../support/stores.js'

type Row = Record<string, unknown>
type Models = Record<string, { findMany(): Promise<Row[]> }>

export async function withStore<T>(place: Location, work: (store: Store) => Promise<T>): Promise<T> {
  const store = await openStore(place)
  try {
    return await work(store)
  } finally {
    await store.close()
  }
}

/** Every table as the product reads it, which shares no code with backups. Change holds only passing notices. */
export function everyTable(place: Location): Promise<Record<string, Row[]>> {
  const names = Object.values(Prisma.ModelName).filter((name) => name !== 'Change')
  return withStore(place, async ({ db }) => {
    const tables = names.map(async (name) => {
      const rows = await (db as unknown as Models)[name.replace(/^./, (first) => first.toLowerCase())]?.findMany()
      return [name, rows?.sort((one, other) => (textOf(one) < textOf(other) ? -1 : 1))]
    })
    return Object.fromEntries(await Promise.all(tables))
  })
}

/** PostgreSQL reorders the keys of JSON, so that is left out of the order of rows. */
function textOf(row: Row): string {
  return JSON.stringify(Object.values(row).filter((value) => typeof value !== 'object'))
}

/** A site with one user, the given files and a key for secrets. */
export async function makeSmallSite(place: Location, username: string, files: Files = {}): Promise<void> {
  for (const [path, text] of Object.entries(files)) writeFiles(place.folder, { [path]: Buffer.from(text, 'latin1') })
  await withStore(place, async (store) => {
    await createUser(store, { username })
    await checkSecretKey(store, loadSecrets(place.folder), console)
  })
}

export async function backupOf(place: Location): Promise<string> {
  const file = join(scratchFolder(), 'site.gz')
  await backUp(place, file)
  return file
}

export function usernames(place: Location): Promise<string[]> {
  return withStore(place, async ({ db }) => (await db.user.findMany()).map(({ username }) => username))
}

type Files = Record<string, string>

/** Each file's bytes, as one character each, by its path. So even a database can be compared. */
export function filesIn(folder: string, wanted = /./): Files {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const paths = files.map((file) => relative(folder, join(file.parentPath, file.name)))
  return Object.fromEntries(
    paths.filter((path) => wanted.test(path)).map((path) => [path, readFileSync(join(folder, path), 'latin1')]),
  )
}
