import { newId } from '../../../ids.js'
import type { Writer } from '../../../store/types.js'
import type { Whole } from '../rows.js'

export const REVISIONS_KEPT = 200

export type RevisionKind = 'saved' | 'imported' | 'restored' | 'refused'

type Text = Pick<Whole, 'id' | 'revision' | 'title' | 'metadata' | 'body'>

export async function addRevision(
  writer: Writer,
  page: Text,
  kind: RevisionKind,
  authorId: string | null,
): Promise<void> {
  const { id: pageId, revision: number, title, body } = page
  const { pageRevision } = writer.db
  // A form that was sent twice is kept once.
  if (kind === 'refused') await pageRevision.deleteMany({ where: { pageId, number, kind, authorId, body } })
  const metadata = JSON.stringify(page.metadata)
  await pageRevision.createMany({
    data: { id: newId(), pageId, number, kind, authorId, createdAt: writer.now(), title, metadata, body },
  })
  if (number > REVISIONS_KEPT)
    await pageRevision.deleteMany({ where: { pageId, number: { lte: number - REVISIONS_KEPT } } })
}
