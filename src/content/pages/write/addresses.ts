import type { Owner } from '../../../accounts/owners.js'
import { type Phrase, Problem } from '../../../problem.js'
import type { Writer } from '../../../store/types.js'
import { type Actor, mayRead } from '../access.js'
import { type Collection, collectionsOf } from '../collections.js'
import { routeAt } from '../reserved.js'
import { addressKeyOf, feedAddressOf, indexAddressOf } from '../text/permalink.js'

const LONGEST_ADDRESS = 600

/** Why a page cannot have this address, if it cannot. An address that a page only used to have is free. */
export async function clashAt(
  writer: Writer,
  actor: Actor,
  address: string,
  pageId: string,
): Promise<Phrase | undefined> {
  const { owner } = actor
  const collections = await collectionsOf(writer.reader, owner.id)
  const fixed = clashWithApp(owner, collections, address)
  if (fixed) return fixed

  const held = await writer.db.pageAddress.findUnique({
    where: { ownerId_key: { ownerId: owner.id, key: addressKeyOf(address) } },
  })
  if (!held?.current || held.pageId === pageId) return undefined
  const select = { name: true, title: true, collectionId: true, draft: true, authorId: true }
  const other = await writer.db.page.findUniqueOrThrow({ where: { id: held.pageId }, select })
  const collection = collections.find(({ id }) => id === other.collectionId)
  if (!collection || !mayRead(actor, collection, other))
    return { key: 'pages.problem.clash_hidden', values: { address } }
  return clashWithPage(address, collection, other)
}

export function clashWithApp(owner: Owner, collections: Collection[], address: string): Phrase | undefined {
  if (address.length > LONGEST_ADDRESS) return { key: 'pages.problem.long_address', values: { limit: LONGEST_ADDRESS } }
  const key = addressKeyOf(address)
  const route = routeAt(owner.kind, key)
  if (route) return { key: 'pages.problem.clash_route', values: { address, route: owner.path + route } }
  const collection = collections.find(({ name }) => keysOfCollection(name).includes(key))
  return collection && { key: 'pages.problem.clash_collection', values: { address, name: collection.name } }
}

export function clashWithPage(address: string, collection: Collection, other: { name: string; title: string }): Phrase {
  const values = { address, title: other.title, name: `${collection.name}/${other.name}` }
  return { key: 'pages.problem.clash_page', values }
}

export function refusal({ key, values }: Phrase, field: string): Problem {
  return new Problem('conflict', key, values, { field })
}

export function keysOfCollection(name: string): string[] {
  return [indexAddressOf(name), feedAddressOf(name)].map(addressKeyOf)
}

/** Gives a page an address that is known to be free, or none. Those that it had go on leading to it. */
export async function moveTo({ db }: Writer, ownerId: string, pageId: string, address: string | null): Promise<void> {
  await db.pageAddress.updateMany({ where: { pageId }, data: { current: false } })
  if (address === null) return
  const key = addressKeyOf(address)
  await db.pageAddress.upsert({
    where: { ownerId_key: { ownerId, key } },
    create: { ownerId, key, pageId, current: true },
    update: { pageId, current: true },
  })
}

/** Lets addresses that are not in use lead to a page. */
export async function redirectFrom({ db }: Writer, owner: Owner, pageId: string, addresses: string[]): Promise<void> {
  for (const key of addresses.map(addressKeyOf)) {
    if (key.length > LONGEST_ADDRESS || routeAt(owner.kind, key)) continue
    const ownerId = owner.id
    await db.pageAddress.upsert({
      where: { ownerId_key: { ownerId, key } },
      create: { ownerId, key, pageId, current: false },
      update: {},
    })
  }
}
