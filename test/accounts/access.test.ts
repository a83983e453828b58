import { expect, test } from 'vitest'
import { maySee, VISIBILITIES } from '../../src/accounts/access.js'
import { changeAccount } from '../../src/accounts/administration.js'
import { listGroups, listMembers } from '../../src/accounts/group-lists.js'
import { createGroup } from '../../src/accounts/groups.js'
import { inviteMember, joinGroup, setMembership } from '../../src/accounts/memberships.js'
import { findOwner, type Owner } from '../../src/accounts/owners.js'
import { listPeople } from '../../src/accounts/people-lists.js'
import { updateProfile } from '../../src/accounts/profiles.js'
import { OPERATOR, VISITOR, type Viewer } from '../../src/accounts/viewer.js'
import type { Store } from '../../src/store/types.js'
import { openTestStore, scratchFolder } from '../support/stores.js'
import { addPerson, type Person } from './cast.js'

const ownerOf = async (store: Store, { id }: { id: string }): Promise<Owner> => (await findOwner(store, id)) as Owner
const namesOf = (owners: { name: string }[]): string[] => owners.map(({ name }) => name).sort()

async function addWithProfile(store: Store, name: string, profile: object): Promise<Person> {
  const person = await addPerson(store, name)
  await updateProfile(store, OPERATOR, await ownerOf(store, person), profile)
  return person
}

test('the lists hold exactly the people and groups whose pages the viewer may open', async () => {
  const store = await openTestStore({ folder: scratchFolder() })
  const people = [await addPerson(store, 'admin', { admin: true })]
  const groups: Owner[] = []
  for (const visibility of VISIBILITIES)
    groups.push(await createGroup(store, OPERATOR, { title: visibility, visibility }))
  for (const visibility of VISIBILITIES) {
    for (const group of [undefined, ...groups]) {
      const person = await addWithProfile(store, `${visibility}-in-${group?.name ?? 'none'}`, { visibility })
      if (group) await setMembership(store, OPERATOR, group, person.name, 'member')
      people.push(person)
    }
  }
  await changeAccount(store, OPERATOR, 'public-in-public', { suspended: true })

  const users = await Promise.all(people.map((person) => ownerOf(store, person)))
  const counts = new Set<number>()
  for (const viewer of [VISITOR, ...(await Promise.all(people.map((person) => person.viewer())))]) {
    const seen = users.filter((user) => maySee(viewer, user) && !user.suspended)
    expect(namesOf((await listPeople(store, viewer, {})).items)).toEqual(namesOf(seen))
    expect(namesOf((await listGroups(store, viewer, {})).items)).toEqual(
      namesOf(groups.filter((group) => maySee(viewer, group))),
    )
    counts.add(seen.length)
  }
  expect([...counts].sort((a, b) => a - b)).toEqual([4, 8, 9, 12])
})

test('adding or inviting someone to one’s own group does not open their profile until they agree', async () => {
  const store = await openTestStore({ folder: scratchFolder() })
  const shy = await addWithProfile(store, 'shy', {
    title: 'Hidden Name',
    location: 'Hidden Town',
    visibility: 'members',
  })
  const curious = await addPerson(store, 'curious')
  const group = await createGroup(store, await curious.viewer(), { title: 'Net' })

  async function learnt(viewer: Viewer): Promise<string> {
    const lists = [
      await listPeople(store, viewer, {}),
      await listMembers(store, viewer, group, {}),
      await listMembers(store, viewer, group, {}, 'invited'),
    ]
    const found = await listMembers(store, viewer, group, { q: 'hidden' })
    return JSON.stringify([
      lists,
      found.items.length > 0 && 'Hidden',
      maySee(viewer, await ownerOf(store, shy)) && 'Hidden',
    ])
  }

  await inviteMember(store, await curious.viewer(), group, 'shy')
  expect(await learnt(await curious.viewer())).not.toContain('Hidden')
  await setMembership(store, await curious.viewer(), group, 'shy', 'member')
  expect(await learnt(await curious.viewer())).not.toContain('Hidden')
  await joinGroup(store, await shy.viewer(), group)
  expect(await learnt(await curious.viewer())).toContain('Hidden Town')
})

test.each([
  ['MÜLLER', ['jm']],
  ['jürgen  mül', ['jm']],
  ['@ana_r', ['ana_r']],
  ['أميرة', ['amira']],
  ['nobody', []],
])('a search for %j finds %j', async (q, names) => {
  const store = await openTestStore({ folder: scratchFolder() })
  for (const [name, title] of Object.entries({ jm: 'Jürgen Müller', ana_r: 'Ana', amira: 'أميرة حداد' })) {
    await addWithProfile(store, name, { title })
  }
  expect(namesOf((await listPeople(store, VISITOR, { q })).items)).toEqual(names)
})
