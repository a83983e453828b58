import { changeAccount } from '../../src/accounts/administration.js'
import { createGroup } from '../../src/accounts/groups.js'
import { inviteToSite } from '../../src/accounts/invitations.js'
import { setMembership } from '../../src/accounts/memberships.js'
import { findOwner, type Owner, siteOwner } from '../../src/accounts/owners.js'
import { makeToken } from '../../src/accounts/sign-ins.js'
import { OPERATOR } from '../../src/accounts/viewer.js'
import { createClient } from '../support/client.js'
import type { Site, TestUser } from '../support/site.js'
import { done, pictureFile } from '../web/accounts/answers.js'
import type { Audience } from './roles.js'
import { placeWidgets } from './world-widgets.js'
import { writeContent } from './world-writings.js'

/** Gives the text of one field, which only `audience` may ever read. */
export type Text = (audience: Audience, field: string) => string

export interface Place {
  owner: Owner
  ref: string
  manager: TestUser
  /** Who reads what is public, for signed-in users, for members, and a draft. */
  readers: Record<'public' | 'signed_in' | 'members' | 'draft', Audience>
}

export type World = Awaited<ReturnType<typeof buildWorld>>

/**
 * A site with something of every kind at every visibility. `choir` is a public group and `board` a hidden one; the
 * group admin and the member are in both. The suspended user was an admin of everything, and still holds a token.
 */
export async function buildWorld(site: Site, write: (label: string) => string = String) {
  const { store } = site
  const labels = new Map<string, Audience>()
  const text: Text = (audience, field) => {
    const label = `${audience}_${field.toUpperCase()}_`
    labels.set(label, audience)
    return write(label)
  }

  const siteAdmin = await site.user('amara', { admin: true })
  const [groupAdmin, member, user] = [await site.user('jonas'), await site.user('mei'), await site.user('lee')]
  const [shy, former] = [await site.user('shy'), await site.user('sam', { admin: true })]
  const groups: Owner[] = []
  for (const more of [
    { name: 'choir', joining: 'request' },
    { name: 'board', visibility: 'members' },
  ]) {
    const group = await createGroup(store, await groupAdmin.viewer(), { title: more.name, ...more })
    const roles = { mei: 'member', shy: 'member', sam: 'admin' }
    for (const [name, role] of Object.entries(roles)) await setMembership(store, OPERATOR, group, name, role)
    groups.push(group)
  }
  const [choir, board] = groups as [Owner, Owner]

  await setMembership(store, OPERATOR, board, 'amara', 'member')
  await setMembership(store, OPERATOR, board, 'shy', 'admin')

  const picture = await pictureFile()
  const profile = (audience: Audience, name: string) => ({
    title: text(audience, `${name}_title`),
    summary: text(audience, `${name}_summary`),
    location: text(audience, `${name}_location`),
    picture,
  })
  done(await groupAdmin.post('/groups/choir/settings', profile('ANYONE', 'choir')))
  done(await groupAdmin.post('/groups/board/settings', profile('MEMBERS', 'board')))
  done(await member.post('/settings/profile', profile('ANYONE', 'mei')))
  done(await shy.post('/settings/profile', { ...profile('MEMBERS', 'shy'), visibility: 'members' }))
  done(await former.post('/settings/profile', profile('ADMINS', 'sam')))
  done(await siteAdmin.post('/admin', { name: text('ANYONE', 'site_name'), logo: picture }))
  await inviteToSite(store, OPERATOR, { note: text('ADMINS', 'invitation') })
  await makeToken(store, await member.viewer(), { label: text('MEI', 'token') })
  const suspended = createClient(site.url, await makeToken(store, await former.viewer(), {}))
  await changeAccount(store, OPERATOR, 'sam', { suspended: true })

  const open = { public: 'ANYONE', signed_in: 'USERS', members: 'MEMBERS', draft: 'GROUPADMINS' } as const
  const places = {
    site: {
      owner: await siteOwner(store),
      ref: 'home',
      manager: siteAdmin,
      readers: { ...open, members: 'USERS', draft: 'ADMINS' },
    },
    choir: { owner: choir, ref: 'group:choir', manager: groupAdmin, readers: open },
    board: {
      owner: board,
      ref: 'group:board',
      manager: groupAdmin,
      readers: { ...open, public: 'MEMBERS', signed_in: 'MEMBERS' },
    },
    mei: {
      owner: (await findOwner(store, member.id)) as Owner,
      ref: 'user:mei',
      manager: member,
      readers: { ...open, draft: 'MEI' },
    },
  } satisfies Record<string, Place>

  const people = { visitor: site.visitor, user, member, groupAdmin, siteAdmin, suspended }
  const writings = await writeContent(site, Object.values(places), text)
  const widgets = await placeWidgets(site, places, text)
  return { people, places, labels, writings, widgets }
}
