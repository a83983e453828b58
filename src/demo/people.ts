import { createGroup } from '../accounts/groups.js'
import { setMembership } from '../accounts/memberships.js'
import { findOwner, findOwnerByName, type Owner, siteOwner } from '../accounts/owners.js'
import { updateProfile } from '../accounts/profiles.js'
import { SITE_ID } from '../accounts/site.js'
import { updateSite } from '../accounts/site-settings.js'
import { createUser, userNamed } from '../accounts/users.js'
import { findViewer, OPERATOR, type Viewer } from '../accounts/viewer.js'
import type { Store } from '../store/types.js'
import { readData } from './data.js'

interface People {
  site: object
  people: Record<string, { title: string; admin?: boolean }>
  groups: Record<string, { profile: object; members: [string, ...string[]] }>
}

/** The sample people, to act as. */
export interface Cast {
  viewer(username: string): Promise<Viewer>
  /** The site or a group with its admin, or a person in their own place. */
  place(name: string): Promise<{ owner: Owner; viewer: Viewer }>
}

export async function addPeople(store: Store): Promise<Cast> {
  const { site, people, groups } = readData<People>('people')
  const viewer = async (username: string): Promise<Viewer> => findViewer(store, (await userNamed(store, username)).id)

  await store.write(({ db }) => db.site.update({ where: { id: SITE_ID }, data: { sample: true } }))
  await updateSite(store, OPERATOR, site)
  for (const [username, { admin, ...profile }] of Object.entries(people)) {
    const { id } = await createUser(store, { username, admin })
    await updateProfile(store, OPERATOR, (await findOwner(store, id)) as Owner, profile)
  }
  for (const [name, { profile, members }] of Object.entries(groups)) {
    const group = await createGroup(store, await viewer(members[0]), { name, ...profile })
    for (const username of members.slice(1)) await setMembership(store, OPERATOR, group, username, 'member')
  }

  return {
    viewer,
    place: async (name) => ({
      owner: (await findOwnerByName(store, name in people ? 'user' : 'group', name)) ?? (await siteOwner(store)),
      viewer: await viewer(name in people ? name : (groups[name]?.members[0] ?? 'amara')),
    }),
  }
}
