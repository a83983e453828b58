import { topic } from '../../../store/topics.js'
import type { Reader } from '../../../store/types.js'
import { idOfName } from '../find.js'
import type { Brief } from '../rows.js'
import { lineOf } from '../text/facts.js'
import { tidyCollectionName, tidyName } from '../text/names.js'
import { addressKeyOf, pathOf } from '../text/permalink.js'
import { readBriefs } from './entries.js'
import { kept, type Shelf } from './shelf.js'

/** The published page on the shelf that has this address, or had it. */
export async function pageAt(shelf: Shelf, address: string): Promise<Brief | undefined> {
  const ownerId = shelf.owner.id
  const key = addressKeyOf(address)
  const row = await shelf.reader.cached(`page-at:${ownerId}:${key}`, async (reader) => {
    reader.on(topic.pages(ownerId))
    const found = await briefAt(reader, ownerId, key)
    // Keeping misses would let made-up addresses push everything else out of the cache.
    if (!found) reader.until(0)
    return found
  })
  return onShelf(shelf, row)
}

/** By `COLLECTION/NAME`, or by an address as it may be pasted from a browser. */
export function pageReferredTo(shelf: Shelf, typed: string): Promise<Brief | undefined> {
  const reference = pathOf(lineOf(typed).replace(/[?#].*/, ''))
  return kept(shelf, ['page', reference], async (reader) => {
    const [first = '', ...rest] = reference.split('/')
    const collection = shelf.collections.find(({ name }) => name === tidyCollectionName(first))
    const id = collection && (await idOfName(reader, collection.id, tidyName(rest.join('/'))))
    if (id) return (await readBriefs(reader, [id]))[0]

    const prefix = [shelf.url.base + shelf.owner.path, shelf.owner.path].find((start) =>
      reference.startsWith(`${start}/`),
    )
    return onShelf(shelf, await briefAt(reader, shelf.owner.id, addressKeyOf(reference.slice(prefix?.length))))
  })
}

async function briefAt(reader: Reader, ownerId: string, key: string): Promise<Brief | undefined> {
  const held = await reader.db.pageAddress.findUnique({ where: { ownerId_key: { ownerId, key } } })
  return (await readBriefs(reader, held ? [held.pageId] : []))[0]
}

function onShelf({ collections }: Shelf, row: Brief | undefined): Brief | undefined {
  return collections.some(({ id }) => id === row?.collectionId) ? row : undefined
}
