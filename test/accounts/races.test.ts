import { describe, expect, test } from 'vitest'
import { changeAccount, deleteUser } from '../../src/accounts/administration.js'
import { authenticate } from '../../src/accounts/authenticate.js'
import { createGroup } from '../../src/accounts/groups.js'
import { inviteToSite } from '../../src/accounts/invitations.js'
import { setupLink } from '../../src/accounts/links.js'
import { endMembership, setMembership } from '../../src/accounts/memberships.js'
import { issueResetLink, resetPasswordByLink } from '../../src/accounts/password-changes.js'
import { listPeople } from '../../src/accounts/people-lists.js'
import { setUp } from '../../src/accounts/set-up.js'
import { signUp } from '../../src/accounts/sign-up.js'
import { admitFromProvider } from '../../src/accounts/single-sign-on.js'
import { createUser } from '../../src/accounts/users.js'
import { OPERATOR, VISITOR } from '../../src/accounts/viewer.js'
import type { Store } from '../../src/store/types.js'
import { DIALECTS, openTestStore, useDatabases } from '../support/stores.js'
import { addPerson, outcomesOf } from './cast.js'

const databases = useDatabases()
const password = 'a long enough phrase'
const address = '192.0.2.1'
const secretOf = (path = ''): string => path.split('token=')[1] ?? ''

describe.each(DIALECTS)('at the same moment on %s', (dialect) => {
  const open = async (): Promise<Store> => openTestStore(await databases.place(dialect))

  test('site admins who demote, suspend and delete each other leave one', async () => {
    const store = await open()
    const names = ['a', 'b', 'c', 'd', 'e', 'f']
    for (const name of names) await addPerson(store, name, { admin: true })
    const ways = [
      (name: string) => changeAccount(store, OPERATOR, name, { admin: false }),
      (name: string) => changeAccount(store, OPERATOR, name, { suspended: true }),
      (name: string) => deleteUser(store, OPERATOR, name),
    ]
    const outcomes = await outcomesOf(names.flatMap((name, index) => ways[index % 3]?.(name) ?? []))
    expect(outcomes).toEqual(['admin.problem.last_admin', ...Array(5).fill('done')])
    expect(await store.db.user.count({ where: { admin: true, suspendedAt: null } })).toBe(1)
  })

  test('group admins who all leave or step down leave one', async () => {
    const store = await open()
    const group = await createGroup(store, OPERATOR, { title: 'Choir' })
    const names = ['a', 'b', 'c', 'd', 'e', 'f']
    for (const name of names) await setMembership(store, OPERATOR, group, (await addPerson(store, name)).name, 'admin')
    const goes = names.map((name, index) =>
      index % 2 ? endMembership(store, OPERATOR, group, name) : setMembership(store, OPERATOR, group, name, 'member'),
    )
    expect(await outcomesOf(goes)).toEqual([...Array(5).fill('done'), 'group.problem.last_admin'])
    expect(await store.db.membership.count({ where: { role: 'admin' } })).toBe(1)
  })

  test('two set-up links make one admin', async () => {
    const store = await open()
    const links = [await setupLink(store), await setupLink(store)]
    const setUps = links.map((link, index) => setUp(store, secretOf(link), { username: `admin${index}`, password }))
    expect(await outcomesOf(setUps)).toEqual(['account.problem.dead_link.setup', 'done'])
    expect(await store.db.user.count()).toBe(1)
    expect(await setupLink(store)).toBeUndefined()
  })

  test('an invitation and a reset link each work once', async () => {
    const store = await open()
    const invitation = secretOf((await inviteToSite(store, OPERATOR, {})).path)
    const signUps = ['a', 'b'].map((username) => signUp(store, { username, password }, { address, invitation }))
    expect(await outcomesOf(signUps)).toEqual(['account.problem.dead_link.invitation', 'done'])

    const reset = secretOf((await issueResetLink(store, OPERATOR, (await addPerson(store, 'c')).name)).path)
    const resets = [1, 2].map(() => resetPasswordByLink(store, reset, { password }))
    expect(await outcomesOf(resets)).toEqual(['account.problem.dead_link.password_reset', 'done'])
  })

  test('a name is given out once, and a person from the provider gets one account', async () => {
    const store = await open()
    const once = ['account.problem.name_taken', 'account.problem.name_taken', 'done']
    expect(await outcomesOf(['Mei', 'mei', ' MEI'].map((username) => createUser(store, { username })))).toEqual(once)
    expect(await outcomesOf([1, 2, 3].map(() => createGroup(store, OPERATOR, { name: 'x', title: 'X' })))).toEqual(once)

    const claims = { iss: 'https://id.example', sub: '1', name: 'Ana', groups: ['Staff'] }
    const ids = await Promise.all([1, 2, 3].map(() => admitFromProvider(store, claims, 'groups')))
    expect(new Set(ids).size).toBe(1)
    expect(await store.db.membership.count({ where: { userId: ids[0] } })).toBe(1)
  })

  test('guesses sent together are throttled like guesses in a row', async () => {
    const store = await open()
    await addPerson(store, 'mei', { password })
    const guesses = Array.from({ length: 30 }, () => authenticate(store, { username: 'mei', password: 'no' }, address))
    const tried = (await outcomesOf(guesses)).filter((key) => key === 'account.problem.wrong_password')
    // Two hashes run at a time, so one more than the limit can be under way when it is reached.
    expect([10, 11]).toContain(tried.length)
  })

  test('paging meets everyone once while people join', async () => {
    const store = await open()
    const titles = ['Émile', 'emil', 'Zoë', '李明', 'a b', 'ab', 'A-b', 'أميرة', '_x']
    const add = (index: number): Promise<unknown> =>
      createUser(store, { username: `u${index}`, displayName: titles[index % titles.length] })
    const before = Array.from({ length: 60 }, (_, index) => index)
    await Promise.all(before.map(add))

    const first = await listPeople(store, VISITOR, {})
    await Promise.all([100, 101, 102].map(add))
    const second = await listPeople(store, VISITOR, { after: first.next })
    const met = [...first.items, ...second.items].map(({ name }) => Number(name.slice(1)))
    expect(met.filter((index) => index < 100).sort((a, b) => a - b)).toEqual(before)
    expect(second.next).toBeUndefined()
  })
})
