import { maySee, requireManager, standing } from '../../accounts/access.js'
import { findOwner, type Owner } from '../../accounts/owners.js'
import type { Viewer } from '../../accounts/viewer.js'
import { topic } from '../../store/topics.js'
import type { Reader } from '../../store/types.js'
import type { Source } from '../community/reach.js'
import { type Collection, collectionsOf } from './collections.js'

/** Who is acting, and at whose place. */
export interface Actor {
  viewer: Viewer
  owner: Owner
}

interface Guarded {
  draft: boolean
  authorId: string | null
}

export function sourceOf({ viewer, owner }: Actor): Source {
  return { owner, standing: standing(viewer, owner) }
}

/** The owner's admins write, and so do its members where the collection says so. A user's pages are theirs alone. */
export function mayWriteIn(source: Source, collection: Collection): boolean {
  if (source.standing === 'admin') return true
  return source.standing === 'member' && source.owner.kind !== 'user' && collection.writers === 'members'
}

/** Whoever writes in a collection edits its published pages. A draft is its author's and the admins'. */
export function mayEdit(actor: Actor, collection: Collection, page: Guarded): boolean {
  return page.draft ? mayWithdraw(actor, collection, page) : mayWriteIn(sourceOf(actor), collection)
}

/** To delete a page, or make it a draft again. */
export function mayWithdraw(actor: Actor, collection: Collection, { authorId }: Guarded): boolean {
  const source = sourceOf(actor)
  return source.standing === 'admin' || (mayWriteIn(source, collection) && authorId === actor.viewer.user?.id)
}

export function mayRead(actor: Actor, collection: Collection, page: Guarded): boolean {
  return maySee(actor.viewer, actor.owner, collection.visibility) && (!page.draft || mayEdit(actor, collection, page))
}

/** Refuses as for anything else that only the owner's admins may do. */
export function requireAllowed(actor: Actor, allowed: boolean): void {
  if (!allowed) requireManager(actor.viewer, actor.owner)
}

/** For what hangs on a page, such as its pictures. */
export async function maySeePage(reader: Reader, viewer: Viewer, pageId: string): Promise<boolean> {
  const page = await reader.cached(`page-guard:${pageId}`, async (inner) => {
    const select = { ownerId: true, collectionId: true, draft: true, authorId: true }
    const row = await inner.db.page.findUnique({ where: { id: pageId }, select })
    if (row) inner.on(topic.pages(row.ownerId))
    else inner.until(0)
    return row
  })
  const owner = page && (await findOwner(reader, page.ownerId))
  if (!page || !owner) return false
  const collection = (await collectionsOf(reader, owner.id)).find(({ id }) => id === page.collectionId)
  return collection !== undefined && mayRead({ viewer, owner }, collection, page)
}
