import { requireManager } from '../../../accounts/access.js'
import type { Store } from '../../../store/types.js'
import { type Actor, sourceOf } from '../access.js'
import { requireCollection, visibleCollections } from '../collections.js'
import { editablePage } from '../find.js'
import { isUntitled } from '../text/names.js'
import { settleName } from './naming.js'
import { prepare } from './prepare.js'
import { updatePage } from './save.js'

/** Names each `untitled-N` page that has a title after it, and yields both names as `COLLECTION/NAME`. */
export async function* titleize(store: Store, actor: Actor, only?: string): AsyncGenerator<[string, string]> {
  requireManager(actor.viewer, actor.owner)
  const source = sourceOf(actor)
  for (const collection of only
    ? [await requireCollection(store, source, only)]
    : await visibleCollections(store, source)) {
    const where = { collectionId: collection.id, nameKey: { contains: 'untitled' } }
    const rows = await store.db.page.findMany({ where, select: { id: true, name: true }, orderBy: { nameKey: 'asc' } })
    for (const { id } of rows.filter(({ name }) => isUntitled(name))) {
      const { page } = await editablePage(store, actor, id)
      const name = await settleName(store, collection.id, id, page.name, prepare(page, page.markup))
      if (name === page.name) continue
      await updatePage(store, actor, id, { name, revision: page.revision })
      yield [`${collection.name}/${page.name}`, `${collection.name}/${name}`]
    }
  }
}
