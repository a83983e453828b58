import { afterAll, expect, test } from 'vitest'
import { startSite } from '../../support/site.js'
import { errorsOn, pictureFile } from './answers.js'

const site = await startSite()
afterAll(site.close)
const { visitor } = site
const [jonas, mei] = [await site.user('jonas'), await site.user('mei')]

async function found(title: string, more = {}): Promise<string> {
  return `${(await jonas.post('/groups/new', { title, name: '', ...more })).location}`
}

async function meisRoleIn(path: string): Promise<string | undefined> {
  return (await mei.viewer()).groups.find(({ name }) => path === `/groups/${name}`)?.role
}

test('a new group gets a free name from its title, and its founder as admin', async () => {
  const paths = [await found('Café Crew'), await found('Café Crew'), await found('New'), await found('合唱団')]
  expect(paths).toEqual(['/groups/cafe-crew', '/groups/cafe-crew-2', '/groups/new-2', '/groups/group'])
  expect((await visitor.api('GET', '/groups/cafe-crew/members')).body.members).toMatchObject([
    { name: 'jonas', role: 'admin' },
  ])
})

test.each([
  [{ title: '' }, 'title'],
  [{ name: 'new' }, 'name'],
  [{ name: 'a/b' }, 'name'],
  [{ name: 'TAKEN' }, 'name'],
  [{ visibility: 'members', joining: 'open' }, 'joining'],
])('a new group with %j is refused at %s, and the rest is kept', async (change, field) => {
  await found('Taken')
  const answer = await jonas.post('/groups/new', { title: 'Fine', summary: 'Kept words', ...change })
  expect(Object.keys(errorsOn(answer))).toEqual([field])
  expect(answer.text).toContain('Kept words')
})

test('anyone joins and leaves an open group, and comes back to where they were', async () => {
  const path = await found('Open')
  expect((await mei.get('/groups?q=open')).text).toContain(`action="${path}/join"`)
  expect((await mei.post(`${path}/join`, { back: '/groups?q=open' })).location).toBe('/groups?q=open')
  expect(await meisRoleIn(path)).toBe('member')
  expect((await mei.get('/groups?show=mine')).text).toContain(`href="${path}"`)
  expect((await mei.post(`${path}/leave`, { back: 'https://elsewhere.example' })).location).toBe(path)
  expect(await meisRoleIn(path)).toBeUndefined()
})

test('a request waits for an admin, and shows nothing of a hidden group but its title', async () => {
  const path = await found('Board', { visibility: 'members', joining: 'request', summary: 'Secret plans' })
  const door = await mei.get(`${path}/join`)
  expect(door.text).toContain('Ask to join')
  expect((await mei.post(`${path}/join`)).location).toBe('/groups')
  expect(door.text + (await mei.get('/groups')).text).not.toContain('Secret plans')
  expect((await mei.api('PUT', `${path}/members/mei`, { role: 'admin' })).status).toBe(403)
  expect((await mei.get(path)).status).toBe(404)

  expect((await jonas.get(`${path}/members`)).text).toMatch(/Asking to join.*@mei.*Approve/s)
  await jonas.post(`${path}/members/mei`, { role: 'member' })
  expect((await mei.get(path)).status).toBe(200)
  await jonas.post(`${path}/members/mei/remove`)
  expect((await mei.get(path)).status).toBe(404)
})

test('a group by invitation takes only those who are invited and accept', async () => {
  const path = await found('Inner', { joining: 'invitation' })
  const invite = (username: string) => jonas.post(`${path}/members`, { username })
  expect((await mei.post(`${path}/join`)).status).toBe(403)
  expect(errorsOn(await invite('nobody'))).toEqual({ username: 'There is no user named “nobody”.' })
  expect(errorsOn(await invite('jonas'))).toEqual({ username: 'They are a member already.' })

  await invite(' @Mei ')
  expect(await meisRoleIn(path)).toBeUndefined()
  expect((await mei.get('/groups')).text).toContain('You are invited to join.')
  expect((await mei.get('/')).text).toContain('(1 invitation)')
  await mei.post(`${path}/leave`)
  expect((await mei.get('/')).text).not.toContain('(1 invitation)')
  expect((await mei.post(`${path}/join`)).status).toBe(403)

  await invite('mei')
  await mei.post(`${path}/join`)
  expect(await meisRoleIn(path)).toBe('member')
})

test('the list of groups does not count a suspended member', async () => {
  const [admin, away] = [await site.user('warden', { admin: true }), await site.user('away')]
  await away.post(`${await found('Counted')}/join`)
  const shown = async () => /\d+ members?/.exec((await visitor.get('/groups?q=counted')).text)?.[0]
  expect(await shown()).toBe('2 members')
  await admin.post('/admin/users/away', { suspended: true })
  expect(await shown()).toBe('1 member')
})

test('the last admin can neither leave nor step down until there is another', async () => {
  const path = await found('Pair')
  const goes = [
    jonas.post(`${path}/leave`),
    jonas.post(`${path}/members/jonas`, { role: 'member' }),
    jonas.post(`${path}/members/jonas/remove`),
  ]
  for (const { status, text } of await Promise.all(goes)) {
    expect(status).toBe(409)
    expect(text).toContain('A group needs an admin.')
  }
  await mei.post(`${path}/join`)
  await jonas.post(`${path}/members/mei`, { role: 'admin' })
  expect((await jonas.post(`${path}/leave`)).status).toBe(303)
  expect(await meisRoleIn(path)).toBe('admin')
  expect((await jonas.get(`${path}/settings`)).status).toBe(403)
})

test('hiding a group in its settings hides its picture too, and deleting it frees its name', async () => {
  const path = await found('Shy')
  await jonas.post(`${path}/settings`, { title: 'Shyer', picture: await pictureFile() })
  const { title, picture } = (await visitor.api('GET', path)).body
  expect([title, (await fetch(picture)).status]).toEqual(['Shyer', 200])

  await jonas.post(`${path}/settings`, { visibility: 'members', joining: 'invitation' })
  expect([(await mei.get(path)).status, (await mei.get(`${path}/join`)).status, (await fetch(picture)).status]).toEqual(
    [404, 404, 404],
  )
  expect((await mei.get('/groups')).text).not.toContain('Shyer')

  expect((await jonas.get(`${path}/delete`)).text).toContain('Delete Shyer?')
  await jonas.post(`${path}/delete`)
  expect(await found('Shy')).toBe(path)
})

test('long lists come in pages that keep the search', async () => {
  const path = await found('Crowd')
  for (let index = 0; index < 50; index++) await (await site.user(`crowd${index}`)).post(`${path}/join`)
  for (const list of ['/people', `${path}/members`]) {
    const first = await visitor.get(`${list}?q=CROWD`)
    const second = await visitor.get(/rel="next" href="([^"]+)"/.exec(first.text)?.[1]?.replace('&amp;', '&') ?? '')
    const [one, two] = [first, second].map(({ text }) => text.match(/@\w+</g) ?? [])
    expect([one?.length, two]).toEqual([48, ['@crowd8<', '@crowd9<']])
  }
})
