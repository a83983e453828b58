import { type Owner, siteOwner, visibleOwner } from '../../accounts/owners.js'
import type { Viewer } from '../../accounts/viewer.js'
import { Problem } from '../../problem.js'
import type { Reader } from '../../store/types.js'

/** By `site`, `group:NAME` or `user:NAME`. */
export async function ownerReferredTo(reader: Reader, viewer: Viewer, reference: string): Promise<Owner> {
  if (reference === 'site') return siteOwner(reader)
  const [, kind, name] = /^(group|user):(.+)$/.exec(reference) ?? []
  if (!name) throw new Problem('invalid', 'pages.problem.bad_owner', undefined, { field: 'owner' })
  return visibleOwner(reader, viewer, kind === 'group' ? 'group' : 'user', name).catch((error: unknown) => {
    const missing = error instanceof Problem && error.code === 'not_found'
    throw missing ? new Problem('not_found', 'pages.problem.no_owner', { owner: reference }) : error
  })
}
