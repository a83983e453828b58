import { createHash } from 'node:crypto'
import type { Page, Prisma } from '../../store/types.js'
import type { Metadata } from './text/document.js'

/** The columns that a list needs. */
export const BRIEF = {
  id: true,
  collectionId: true,
  authorId: true,
  name: true,
  draft: true,
  address: true,
  title: true,
  day: true,
  revision: true,
  source: true,
  updatedAt: true,
  metadata: true,
} satisfies Prisma.PageSelect

export const WHOLE = { ...BRIEF, body: true, markup: true } satisfies Prisma.PageSelect

export type Brief = Omit<Pick<Page, keyof typeof BRIEF>, 'metadata'> & { metadata: Metadata }
export type Whole = Brief & Pick<Page, 'body' | 'markup'>

export type ListKind = 'all' | 'tag' | 'category' | 'author'

export function parseRow<Row extends { metadata: string }>(row: Row): Omit<Row, 'metadata'> & { metadata: Metadata } {
  return { ...row, metadata: JSON.parse(row.metadata) }
}

export function listIdOf(collectionId: string, kind: ListKind, key = ''): string {
  return createHash('sha256').update(`${collectionId} ${kind} ${key}`).digest('hex').slice(0, 24)
}

/** An account's key among authors, which no folded name can be. */
export function accountKeyOf(userId: string): string {
  return `USER ${userId}`
}
