import { topic } from '../../../store/topics.js'
import type { Reader } from '../../../store/types.js'
import type { Scope } from '../../scope.js'
import { type Collection, visibleCollections } from '../collections.js'

/** The collections that a read takes in: all that the viewer may see of one owner's, or one of them. */
export interface Shelf extends Pick<Scope, 'reader' | 'owner' | 'standing' | 'url' | 'locale'> {
  collections: Collection[]
  /** The one that was asked for. */
  only?: Collection
}

export async function shelfOf(scope: Omit<Shelf, 'collections'>, name?: string): Promise<Shelf> {
  const { reader, owner, standing, url, locale } = scope
  const collections = await visibleCollections(reader, scope, name)
  return { reader, owner, standing, url, locale, collections, only: name ? collections[0] : undefined }
}

export function narrowTo(shelf: Shelf, only: Collection): Shelf {
  return { ...shelf, collections: [only], only }
}

/** Kept until the owner's pages change. `key` holds all else that the answer depends on. */
export function kept<Value>(shelf: Shelf, key: unknown[], load: (reader: Reader) => Promise<Value>): Promise<Value> {
  const { reader, owner, standing, collections } = shelf
  return reader.cached(
    `pages:${owner.id}:${standing}:${collections.map(({ id }) => id)}:${JSON.stringify(key)}`,
    (inner) => {
      inner.on(topic.pages(owner.id))
      return load(inner)
    },
  )
}
