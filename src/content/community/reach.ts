import { type Standing, standing } from '../../accounts/access.js'
import { findOwner, type Owner } from '../../accounts/owners.js'
import type { Reach } from '../../kit/community.js'
import type { Scope } from '../scope.js'

/** An owner whom the viewer may see, and how the viewer stands with them. */
export interface Source {
  owner: Owner
  standing: Standing
}

export async function sourcesOf(
  scope: Pick<Scope, 'reader' | 'owner' | 'standing' | 'viewer'>,
  { everywhere }: Reach,
): Promise<Source[]> {
  const here = { owner: scope.owner, standing: scope.standing }
  if (!everywhere) return [here]

  const viewer = scope.viewer()
  const ids = ['site', ...viewer.groups.map(({ id }) => id)].filter((id) => id !== scope.owner.id)
  const owners = await Promise.all(ids.map((id) => findOwner(scope.reader, id)))
  return [here, ...owners.flatMap((owner) => (owner ? [{ owner, standing: standing(viewer, owner) }] : []))]
}
