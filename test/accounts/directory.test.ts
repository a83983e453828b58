import { expect, test } from 'vitest'
import { changeAccount } from '../../src/accounts/administration.js'
import { groupsIn } from '../../src/accounts/directory-groups.js'
import { createGroup } from '../../src/accounts/groups.js'
import { setMembership } from '../../src/accounts/memberships.js'
import { updateProfile } from '../../src/accounts/profiles.js'
import { admitFromProvider } from '../../src/accounts/single-sign-on.js'
import { findViewer, OPERATOR, type Viewer } from '../../src/accounts/viewer.js'
import type { Store } from '../../src/store/types.js'
import { openTestStore, scratchFolder } from '../support/stores.js'
import { addPerson } from './cast.js'

const open = (): Promise<Store> => openTestStore({ folder: scratchFolder() })

async function arrive(store: Store, claims: object): Promise<Viewer> {
  return findViewer(store, await admitFromProvider(store, { iss: 'https://id.example', sub: '1', ...claims }, 'groups'))
}

const groupsOf = (viewer: Viewer): string[] => viewer.groups.map(({ name }) => name)

test.each([
  ['a list', { groups: ['b', 'a', 'b', ' ', 7] }, 'groups', ['a', 'b']],
  ['a single value', { groups: 'Sales team' }, 'groups', ['Sales team']],
  ['a nested claim', { realm_access: { roles: ['x'] } }, 'realm_access.roles', ['x']],
  ['a claim named by a URL', { 'https://example.org/groups': ['x'] }, 'https://example.org/groups', ['x']],
  ['a missing claim', {}, 'groups', []],
  ['a list that the provider keeps elsewhere', { _claim_names: { groups: 'src1' } }, 'groups', undefined],
  ['no configured claim', { groups: ['a'] }, '', undefined],
])('reads groups from %s', (_, claims, claim, groups) => {
  expect(groupsIn(claims, claim)).toEqual(groups)
})

test.each([
  [{ preferred_username: 'Ana.Ruiz@corp.example', name: 'Ana Ruiz' }, 'ana.ruiz', 'Ana Ruiz'],
  [{ email: 'zoe@corp.example', given_name: 'Zoë', family_name: 'Roux' }, 'zoe', 'Zoë Roux'],
  [{ name: 'Jürgen Müller' }, 'jurgen-muller', 'Jürgen Müller'],
  [{ name: '李明' }, 'user', '李明'],
  [{ name: 'x'.repeat(300) }, 'x'.repeat(32), 'x'.repeat(100)],
  [{}, 'user', 'user'],
])('names a new account from %j', async (claims, username, displayName) => {
  expect((await arrive(await open(), claims)).user).toMatchObject({ username, displayName, admin: false })
})

test('only issuer and subject identify someone', async () => {
  const store = await open()
  await addPerson(store, 'amara', { admin: true })
  const nameOf = async (claims: object): Promise<unknown> => (await arrive(store, claims)).user?.username
  expect(await nameOf({ preferred_username: 'amara' })).toBe('amara-2')
  expect(await nameOf({ preferred_username: 'renamed' })).toBe('amara-2')
  expect(await nameOf({ preferred_username: 'amara', iss: 'https://other.example' })).toBe('amara-3')

  await changeAccount(store, OPERATOR, 'amara-2', { suspended: true })
  await expect(arrive(store, {})).rejects.toThrow('account.problem.suspended')
})

test('memberships follow the claim, and those made by hand stay', async () => {
  const store = await open()
  expect(groupsOf(await arrive(store, { name: 'Ana', groups: ['/Staff', 'Sales'] }))).toEqual(['sales', 'staff'])
  await setMembership(store, OPERATOR, await createGroup(store, OPERATOR, { title: 'Choir' }), 'ana', 'member')
  expect(groupsOf(await arrive(store, { groups: ['/Staff'] }))).toEqual(['choir', 'staff'])
  expect(groupsOf(await arrive(store, { _claim_names: { groups: 'src1' } }))).toEqual(['choir', 'staff'])
  expect(groupsOf(await arrive(store, {}))).toEqual(['choir'])
})

test('a group gets the directory’s people only if a site admin stands behind it', async () => {
  const store = await open()
  const [admin, squatter] = [await addPerson(store, 'amara', { admin: true }), await addPerson(store, 'jonas')]
  await createGroup(store, await admin.viewer(), { title: 'Staff' })
  const finance = await createGroup(store, await squatter.viewer(), { title: 'Finance' })
  await setMembership(store, await squatter.viewer(), finance, 'amara', 'admin')
  await expect(updateProfile(store, await squatter.viewer(), finance, { directoryName: 'x' })).rejects.toThrow(
    'forbidden',
  )
  await updateProfile(store, OPERATOR, await createGroup(store, OPERATOR, { title: 'Board' }), {
    directoryName: 'g-17',
  })

  expect(groupsOf(await arrive(store, { groups: ['Staff', 'Finance', 'g-17'] }))).toEqual([
    'board',
    'finance-2',
    'staff',
  ])
})
