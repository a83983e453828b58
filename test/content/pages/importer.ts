import { parseRow } from '../../../src/content/pages/rows.js'
import { categoriesOf, tagsOf } from '../../../src/content/pages/text/facts.js'
import { importPages } from '../../../src/content/pages/transfer/import.js'
import { writeFiles } from '../../support/site.js'
import { openTestStore, scratchFolder } from '../../support/stores.js'
import { libraryOf } from './library.js'

export type Files = Record<string, string | Buffer>

export const file = (matter = '', body = 'Text'): string => `---\n${matter}\n---\n${body}\n`

export function folderOf(files: Files): string {
  const folder = scratchFolder()
  writeFiles(folder, files)
  return folder
}

export async function openImporter() {
  const library = await libraryOf(await openTestStore({ folder: scratchFolder() }))
  const { store, actor } = library
  async function bySource() {
    const rows = (await store.db.page.findMany()).map(parseRow)
    return Object.fromEntries(
      rows.map((row) => [row.source, { ...row, tags: tagsOf(row.metadata), categories: categoriesOf(row.metadata) }]),
    )
  }
  return { ...library, bySource, take: (folder: string) => importPages(store, actor, folder) }
}
