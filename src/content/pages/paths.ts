// Paths of the app. `/pages/-` holds all that is not a collection or a page, so that neither is short of names.
import type { Owner } from '../../accounts/owners.js'
import type { Brief } from './rows.js'
import { termKeyOf } from './text/names.js'
import { encodeAddress, feedAddressOf, indexAddressOf } from './text/permalink.js'

export const TERM_PATHS = { tag: 'tags', category: 'categories' } as const
export type TermKind = keyof typeof TERM_PATHS

export function indexPath(owner: Owner, collection?: { name: string }): string {
  return owner.path + (collection ? encodeAddress(indexAddressOf(collection.name)) : '/pages')
}

export function feedPath(owner: Owner, collection: { name: string }): string {
  return owner.path + encodeAddress(feedAddressOf(collection.name))
}

export function pagePath(owner: Owner, { id, address }: Pick<Brief, 'id' | 'address'>): string {
  return address === null ? toolPath(owner, 'page', id) : owner.path + encodeAddress(address)
}

export function termPath(owner: Owner, kind: TermKind, name: string): string {
  return toolPath(owner, TERM_PATHS[kind], ...termKeyOf(name).split('/'))
}

export function toolPath(owner: Owner, ...parts: string[]): string {
  return `${owner.path}/pages/-/${parts.map(encodeURIComponent).join('/')}`
}
