import { afterAll, expect, test } from 'vitest'
import { createClient } from '../../support/client.js'
import { startSite } from '../../support/site.js'
import { browserAfter, PASSWORD, whoIs } from './answers.js'

const DAY_MS = 86_400_000
let now = Date.UTC(2030, 0, 1)
const site = await startSite({ clock: () => now })
afterAll(site.close)
const { visitor, store } = site
const mei = { username: 'mei', password: PASSWORD }
await site.user('mei', { password: PASSWORD })

test('signing in takes the name as people type it, and stores only hashes', async () => {
  const answer = await visitor.post('/login', { ...mei, username: ' @MEI ' })
  expect([answer.status, answer.location]).toEqual([303, '/'])
  expect(answer.headers.get('set-cookie')).toMatch(
    /^mullion=[\w-]{43}; Max-Age=2592000; Path=\/; HttpOnly; SameSite=Lax$/,
  )
  const browser = browserAfter(site, answer)
  expect(await whoIs(browser)).toBe('mei')

  const stored = JSON.stringify([await store.db.user.findMany(), await store.db.signIn.findMany(), site.logs])
  expect(stored).toContain('$argon2id$')
  for (const secret of [PASSWORD, browser.secret]) expect(stored).not.toContain(secret)
})

test('a password is the same however the keyboard composes its letters', async () => {
  await site.user('zoe', { password: 'crème brûlée'.normalize('NFC') })
  expect((await visitor.post('/login', { username: 'zoe', password: 'crème brûlée'.normalize('NFD') })).status).toBe(
    303,
  )
})

test.each([
  ['/groups?q=a%20b', '/groups?q=a%20b'],
  ['https://elsewhere.example/', '/'],
  ['//elsewhere.example', '/'],
  ['/\\elsewhere.example', '/'],
  ['/.//elsewhere.example', '/'],
  ['javascript:alert(1)', '/'],
])('after signing in, next=%s leads to %s', async (next, location) => {
  expect((await visitor.post('/login', { ...mei, next })).location).toBe(location)
})

test('a page that needs a user sends a visitor to sign in and back', async () => {
  const { location } = await visitor.get('/settings/tokens')
  expect(location).toBe('/login?next=%2Fsettings%2Ftokens')
  expect((await visitor.get(`${location}`)).text).toContain('name="next" value="/settings/tokens"')
})

test('a wrong password and an unknown name get the same answer, which keeps the name only', async () => {
  await site.user('sso')
  const pages = new Set<string>()
  for (const username of ['mei', 'nobody', 'sso']) {
    const { status, text, headers } = await visitor.post('/login', { username, password: 'wrong guess' })
    expect([status, headers.get('set-cookie')]).toEqual([401, null])
    expect(text).toContain('That user name or password is not right.')
    expect(text).not.toContain('wrong guess')
    pages.add(text.replace(`value="${username}"`, ''))
  }
  expect(pages.size).toBe(1)
})

test('the form and the API share one count of failures, to which successes do not add', async () => {
  const ana = { username: 'ana', password: PASSWORD }
  await site.user('ana', ana)
  for (let round = 0; round < 5; round++) {
    expect((await visitor.api('POST', '/tokens', ana)).status).toBe(201)
    expect((await visitor.api('POST', '/tokens', { ...ana, password: 'no' })).status).toBe(401)
    expect((await visitor.post('/login', { ...ana, password: 'no' })).status).toBe(401)
  }
  const page = await visitor.post('/login', ana)
  expect([page.status, page.headers.get('retry-after')]).toEqual([429, '900'])
  expect(page.text).toContain('Try again in 15 minutes.')
  expect((await visitor.api('POST', '/tokens', ana)).body.error.code).toBe('rate_limited')

  now += 15 * 60_000
  expect((await visitor.post('/login', ana)).status).toBe(303)
})

test('signing out, or in again, ends the old sign-in', async () => {
  const first = browserAfter(site, await visitor.post('/login', mei))
  expect((await first.get('/login?next=/people')).location).toBe('/people')
  const second = browserAfter(site, await first.post('/login', mei))
  expect([await whoIs(first), await whoIs(second)]).toEqual([undefined, 'mei'])

  expect((await second.post('/logout')).headers.get('set-cookie')).toContain('mullion=; Max-Age=0')
  expect(await whoIs(second)).toBeUndefined()
  expect((await second.post('/logout')).status).toBe(303)
})

test('a browser’s sign-in lasts 30 days, and a token until it is revoked', async () => {
  const browser = browserAfter(site, await visitor.post('/login', mei))
  const script = createClient(site.url, (await visitor.api('POST', '/tokens', { ...mei, label: 'cron' })).body.token)
  now += 30 * DAY_MS - 1
  expect(await whoIs(browser)).toBe('mei')
  now += 1
  expect([await whoIs(browser), await whoIs(script)]).toEqual([undefined, 'mei'])

  const { tokens } = (await script.api('GET', '/tokens')).body
  expect(tokens).toMatchObject([{ label: 'cron', current: true }])
  expect((await script.api('DELETE', `/tokens/${tokens[0].id}`)).status).toBe(204)
  expect(await whoIs(script)).toBeUndefined()
})

test('another site cannot sign a browser in', async () => {
  const answer = await visitor.post('/login', mei, { origin: 'https://elsewhere.example' })
  expect([answer.status, answer.headers.get('set-cookie')]).toEqual([403, null])
})

test('only the demo lets anyone in with one click, and only as its three people', async () => {
  expect((await visitor.post('/login/demo', mei)).status).toBe(404)
  expect((await visitor.get('/login')).text).not.toContain('/login/demo')

  const demo = await startSite({ settings: { demo: true } })
  for (const name of ['amara', 'jonas', 'mei', 'other']) await demo.user(name)
  expect((await demo.visitor.get('/login')).text).toMatch(/Site admin.*Group admin.*Member/s)
  expect(await whoIs(browserAfter(demo, await demo.visitor.post('/login/demo', { username: 'jonas' })))).toBe('jonas')
  expect((await demo.visitor.post('/login/demo', { username: 'other' })).status).toBe(422)
  await demo.close()
})
