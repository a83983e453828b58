import { Problem } from '../../problem.js'
import type { Reader } from '../../store/types.js'
import { type Actor, mayEdit, mayRead, requireAllowed, sourceOf } from './access.js'
import { type Collection, collectionsOf, requireCollection } from './collections.js'
import { parseRow, WHOLE, type Whole } from './rows.js'
import { nameKeyOf, tidyName } from './text/names.js'

export interface Found {
  page: Whole
  collection: Collection
}

/** What the actor may not read is not found. */
export async function readablePage(reader: Reader, actor: Actor, id: string): Promise<Found> {
  const row = await reader.db.page.findUnique({ where: { id }, select: WHOLE })
  const collection = (await collectionsOf(reader, actor.owner.id)).find((one) => one.id === row?.collectionId)
  if (!row || !collection || !mayRead(actor, collection, row)) throw new Problem('not_found', 'problem.not_found')
  return { page: parseRow(row), collection }
}

export async function editablePage(reader: Reader, actor: Actor, id: string): Promise<Found> {
  const found = await readablePage(reader, actor, id)
  requireAllowed(actor, mayEdit(actor, found.collection, found.page))
  return found
}

/** By `COLLECTION/NAME`. */
export async function pageNamed(reader: Reader, actor: Actor, path: string): Promise<Found> {
  const [name = '', ...rest] = path.split('/')
  const collection = await requireCollection(reader, sourceOf(actor), name)
  const id = await idOfName(reader, collection.id, tidyName(rest.join('/')))
  if (!id) throw new Problem('not_found', 'pages.problem.no_page', { name: path })
  return readablePage(reader, actor, id)
}

export async function idOfName({ db }: Reader, collectionId: string, name: string): Promise<string | undefined> {
  const where = { collectionId_nameKey: { collectionId, nameKey: nameKeyOf(name) } }
  return (await db.page.findUnique({ where, select: { id: true } }))?.id
}
