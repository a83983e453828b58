import { visibilitiesFor } from '../../accounts/access.js'
import { Problem } from '../../problem.js'
import { topic } from '../../store/topics.js'
import type { Reader } from '../../store/types.js'
import type { Source } from '../community/reach.js'
import { type Settings, settingsSchema } from './settings.js'
import { tidyCollectionName, wordsOfName } from './text/names.js'
import type { Sort } from './text/sort-keys.js'

export interface Collection extends Settings {
  id: string
  name: string
}

/** All of an owner's collections by title, whoever may see them. */
export function collectionsOf(reader: Reader, ownerId: string): Promise<Collection[]> {
  return reader.cached(`collections:${ownerId}`, async (inner) => {
    inner.on(topic.pages(ownerId))
    const rows = await inner.db.collection.findMany({ where: { ownerId }, omit: { imported: true } })
    return rows
      .map(({ id, name, settings }) => collectionFrom(id, name, settingsSchema.parse(settings)))
      .sort((a, b) => a.title.localeCompare(b.title, 'en'))
  })
}

export function collectionFrom(id: string, name: string, settings: Settings): Collection {
  return { ...settings, id, name, title: settings.title || wordsOfName(name) }
}

/** Those that the standing opens. With a name, only that one. */
export async function visibleCollections(reader: Reader, source: Source, name?: string): Promise<Collection[]> {
  const open = visibilitiesFor(source.standing)
  const wanted = name && tidyCollectionName(name)
  const all = await collectionsOf(reader, source.owner.id)
  return all.filter((one) => open.includes(one.visibility) && (!name || one.name === wanted))
}

export async function requireCollection(reader: Reader, source: Source, name: string): Promise<Collection> {
  const [collection] = name ? await visibleCollections(reader, source, name) : []
  if (!collection) throw new Problem('not_found', 'pages.problem.no_collection', { name })
  return collection
}

export function sortOf({ sort, direction }: Settings): Sort {
  return { by: sort, descending: direction === 'desc' }
}
