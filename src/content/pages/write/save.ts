import { newId } from '../../../ids.js'
import { Problem } from '../../../problem.js'
import type { Store, Writer } from '../../../store/types.js'
import { type Actor, mayWithdraw, mayWriteIn, requireAllowed, sourceOf } from '../access.js'
import { requireCollection } from '../collections.js'
import { editablePage, type Found } from '../find.js'
import type { Whole } from '../rows.js'
import { readDate } from '../text/dates.js'
import type { Document } from '../text/document.js'
import { lineOf, titleOf } from '../text/facts.js'
import { tidyName } from '../text/names.js'
import { unlistPage } from './listing.js'
import { settleName } from './naming.js'
import { type Prepared, prepare } from './prepare.js'
import { putPage, tell, writePages } from './put.js'
import { addRevision } from './revisions.js'

export interface NewPage extends Document {
  collection: string
  /** Its path in the collection. Left out, or ending in a slash, it is taken from the title. */
  name?: string
  draft?: boolean
  /** Chosen ahead by an editor, for the pictures that are uploaded before the first save. */
  id?: string
}

export interface Change extends Partial<Document> {
  /** The revision that the change was made on. */
  revision: number
  name?: string
  draft?: boolean
  restored?: boolean
}

export async function createPage(store: Store, actor: Actor, input: NewPage): Promise<Whole> {
  const { id = newId(), draft = false } = input
  const text = prepare(withValidDate(input))
  return writePages(store, actor.owner.id, async (writer) => {
    const collection = await requireCollection(writer.reader, sourceOf(actor), input.collection)
    requireAllowed(actor, mayWriteIn(sourceOf(actor), collection))
    if (await writer.db.page.count({ where: { id } })) throw new Problem('conflict', 'pages.problem.stale')
    const name = await settleName(writer.reader, collection.id, id, typedName(input.name), text)
    return putPage(writer, actor, collection, { id, name, draft, text, kind: 'saved' })
  })
}

/** A change made on an older revision is refused, and its text goes into the page's history. */
export async function updatePage(store: Store, actor: Actor, id: string, change: Change): Promise<Whole> {
  const { page } = await editablePage(store, actor, id)
  const { metadata = page.metadata, body = page.body } = change
  const document = { metadata, body }
  const text = prepare(metadata.date === page.metadata.date ? document : withValidDate(document), page.markup)

  const saved = await writePages(store, actor.owner.id, async (writer) =>
    applyChange(writer, actor, await editablePage(writer.reader, actor, id), change, text),
  )
  if (!saved) throw new Problem('conflict', change.restored ? 'pages.problem.stale_restore' : 'pages.problem.stale')
  return saved
}

export function deletePage(store: Store, actor: Actor, id: string): Promise<Found> {
  return writePages(store, actor.owner.id, async (writer) => {
    const { page, collection } = await editablePage(writer.reader, actor, id)
    requireAllowed(actor, mayWithdraw(actor, collection, page))
    await unlistPage(writer, id)
    await writer.db.page.deleteMany({ where: { id } })
    await tell(writer, actor, collection, page, 'removed')
    return { page, collection }
  })
}

async function applyChange(
  writer: Writer,
  actor: Actor,
  found: Found,
  change: Change,
  text: Prepared,
): Promise<Whole | undefined> {
  const { page: before, collection } = found
  const { id } = before
  const { draft = before.draft } = change
  if (draft && !before.draft) requireAllowed(actor, mayWithdraw(actor, collection, before))
  const typed = change.name === undefined || change.name === before.name ? before.name : typedName(change.name)
  const keepsName = typed === before.name && !before.draft
  const name = keepsName ? typed : await settleName(writer.reader, collection.id, id, typed, text)
  if (name === before.name && draft === before.draft && isSameText(text, before)) return before

  if (change.revision === before.revision) {
    return putPage(writer, actor, collection, {
      id,
      name,
      draft,
      text,
      before,
      kind: change.restored ? 'restored' : 'saved',
    })
  }
  const refused = { ...before, ...text, title: titleOf(text.metadata, text.firstHeading, name) }
  if (!change.restored) await addRevision(writer, refused, 'refused', actor.viewer.user?.id ?? null)
  return undefined
}

export function isSameText(one: Document, other: Document): boolean {
  return one.body === other.body && JSON.stringify(one.metadata) === JSON.stringify(other.metadata)
}

function typedName(typed = ''): string {
  const name = tidyName(typed.replace(/\.(md|markdown|html)$/i, ''))
  return name && typed.trim().endsWith('/') ? `${name}/` : name
}

function withValidDate(document: Document): Document {
  const date = lineOf(document.metadata.date)
  if (date && !readDate(date)) throw new Problem('invalid', 'pages.problem.bad_date', { date }, { field: 'date' })
  return document
}
