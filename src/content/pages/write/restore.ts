import { Problem } from '../../../problem.js'
import type { PageRevision, Reader, Store } from '../../../store/types.js'
import type { Actor } from '../access.js'
import { editablePage, type Found } from '../find.js'
import { parseRow, type Whole } from '../rows.js'
import type { Document } from '../text/document.js'
import { REVISIONS_KEPT } from './revisions.js'
import { updatePage } from './save.js'

export type Revision = Omit<PageRevision, 'metadata' | 'body'>

/** Latest first. A history can hold what was never published, so it is for the page's editors. */
export async function historyOf(
  reader: Reader,
  actor: Actor,
  pageId: string,
): Promise<Found & { revisions: Revision[] }> {
  const found = await editablePage(reader, actor, pageId)
  const revisions = await reader.db.pageRevision.findMany({
    where: { pageId },
    omit: { metadata: true, body: true },
    orderBy: [{ number: 'desc' }, { createdAt: 'desc' }],
    take: 2 * REVISIONS_KEPT,
  })
  return { ...found, revisions }
}

export async function revisionOf(
  reader: Reader,
  actor: Actor,
  pageId: string,
  id: string,
): Promise<Revision & Document> {
  await editablePage(reader, actor, pageId)
  const revision = await reader.db.pageRevision.findFirst({ where: { id, pageId } })
  if (!revision) throw new Problem('not_found', 'problem.not_found')
  return parseRow(revision)
}

/** Makes an earlier text the newest revision. `current` is the revision that the person was looking at. */
export async function restoreRevision(
  store: Store,
  actor: Actor,
  pageId: string,
  id: string,
  current: number,
): Promise<Whole> {
  const { metadata, body } = await revisionOf(store, actor, pageId, id)
  return updatePage(store, actor, pageId, { metadata, body, revision: current, restored: true })
}
