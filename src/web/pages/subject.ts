import { mayWriteIn, requireAllowed } from '../../content/pages/access.js'
import { type Collection, requireCollection } from '../../content/pages/collections.js'
import { editablePage } from '../../content/pages/find.js'
import type { Whole } from '../../content/pages/rows.js'
import type { Document } from '../../content/pages/text/document.js'
import { fillScaffold } from '../../content/pages/write/scaffold.js'
import { newId } from '../../ids.js'
import { type Desk, paramOf } from './desk.js'

/** What an editor is open on. */
export interface Subject {
  id: string
  collection: Collection
  /** The page's text, or the scaffold's. */
  document: Document
  page?: Whole
}

/** A new page's form carries the id that it will have, so that sending it twice makes one page. */
export async function subjectOf(desk: Desk, chosenId?: string): Promise<Subject> {
  const { portal, actor, shelf, request } = desk
  const { store } = portal
  const id = paramOf(desk, 'id') || chosenId || newId()
  if (paramOf(desk, 'id') || (chosenId && (await store.db.page.count({ where: { id } })))) {
    const { page, collection } = await editablePage(store, actor, id)
    return { id, collection, page, document: page }
  }
  const collection = await requireCollection(store, shelf, paramOf(desk, 'collection'))
  requireAllowed(actor, mayWriteIn(shelf, collection))
  return { id, collection, document: fillScaffold(collection.scaffold, store.now(), request.locale.timeZone) }
}
