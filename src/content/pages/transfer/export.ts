import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { stringify } from 'yaml'
import { requireManager } from '../../../accounts/access.js'
import type { Db, Reader } from '../../../store/types.js'
import type { Actor } from '../access.js'
import { type Collection, collectionsOf } from '../collections.js'
import { parseRow, WHOLE } from '../rows.js'
import { writeDocument } from '../text/document.js'
import { DRAFTS_FOLDER } from '../text/names.js'
import { MANIFEST, type Manifest } from './manifest.js'
import { PICTURES_FOLDER } from './pictures.js'

const BATCH = 200

/** Writes each of the owner's pages as a file, into a folder that is new or empty. Gives their number. */
export async function exportPages(reader: Reader, { viewer, owner }: Actor, path: string): Promise<number> {
  requireManager(viewer, owner)
  mkdirSync(path, { recursive: true })
  if (readdirSync(path).some((name) => !name.startsWith('.')))
    throw new Error(`${path} is not empty. Export into a new folder.`)

  const manifest: Manifest = { collections: {}, pages: [] }
  for (const collection of await collectionsOf(reader, owner.id)) {
    const { id: _, name, ...settings } = collection
    manifest.collections[name] = settings
    for await (const page of exportCollection(reader, owner.id, collection, path)) manifest.pages.push(page)
  }
  // One line a page, in JSON, which is YAML too and far quicker to write.
  const pages = manifest.pages.map((page) => `  - ${JSON.stringify(page)}\n`).join('')
  writeFileSync(
    join(path, MANIFEST),
    `${stringify({ collections: manifest.collections })}${pages && `pages:\n${pages}`}`,
  )
  return manifest.pages.length
}

async function* exportCollection(
  { db }: Reader,
  ownerId: string,
  collection: Collection,
  path: string,
): AsyncGenerator<Manifest['pages'][number]> {
  const read = (after: string) =>
    db.page.findMany({
      where: { collectionId: collection.id, nameKey: { gt: after } },
      orderBy: { nameKey: 'asc' },
      select: {
        ...WHOLE,
        nameKey: true,
        author: { select: { username: true } },
        addresses: { where: { current: false } },
      },
      take: BATCH,
    })

  for (let rows = await read(''); rows.length > 0; rows = await read(rows.at(-1)?.nameKey ?? '')) {
    for (const { id, name, draft, markup, revision, author, addresses, ...text } of rows.map(parseRow)) {
      const file = `${collection.name}/${draft ? `${DRAFTS_FOLDER}/` : ''}${name}.${markup === 'html' ? 'html' : 'md'}`
      mkdirSync(dirname(join(path, file)), { recursive: true })
      writeFileSync(join(path, file), writeDocument(text), { flag: 'wx' })
      await exportPictures(db, text.body, ownerId, path)
      const redirects = addresses.length > 0 ? addresses.map(({ key }) => key).sort() : undefined
      yield { file, id, revision, author: author?.username, redirects }
    }
  }
}

async function exportPictures(db: Db, body: string, ownerId: string, path: string): Promise<void> {
  for (const id of new Set(body.match(/(?<=\/uploads\/)\w+/g))) {
    const upload = await db.upload.findUnique({ where: { id, ownerId, purpose: 'page' }, select: { bytes: true } })
    if (!upload) continue
    mkdirSync(join(path, PICTURES_FOLDER), { recursive: true })
    writeFileSync(join(path, PICTURES_FOLDER, `${id}.webp`), upload.bytes)
  }
}
