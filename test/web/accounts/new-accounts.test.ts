import { afterAll, beforeEach, expect, test } from 'vitest'
import { setupLink } from '../../../src/accounts/links.js'
import { startSite } from '../../support/site.js'
import { browserAfter, errorsOn, PASSWORD, secretOn, tokenIn, whoIs } from './answers.js'

const DAY_MS = 86_400_000
let now = Date.UTC(2030, 0, 1)
const site = await startSite({ clock: () => now })
afterAll(site.close)
const { visitor, store } = site
const admin = await site.user('admin', { admin: true })
beforeEach(async () => void (await admin.post('/admin', { signUp: 'open', access: 'public' })))

const account = (username: string, more = {}) => ({ username, password: PASSWORD, ...more })
const invite = async (note = ''): Promise<string> => tokenIn(secretOn(await admin.post('/admin/users', { note })))

test('the set-up link makes the first admin and names the site, once', async () => {
  const fresh = await startSite()
  const link = `${await setupLink(fresh.store)}`
  const token = tokenIn(link)
  expect((await fresh.visitor.get(link)).text).toContain(`name="token" value="${token}"`)
  expect((await fresh.visitor.post('/setup', account('eve'))).status).toBe(404)
  expect((await fresh.visitor.post('/setup', { token, username: 'amara', password: 'short' })).status).toBe(422)

  const amara = browserAfter(
    fresh,
    await fresh.visitor.post('/setup', account('amara', { token, siteName: 'Lakeside' }), {
      'accept-language': 'de-AT',
      cookie: 'zone=Europe/Vienna',
    }),
  )
  expect((await amara.get('/admin')).text).toContain('value="Lakeside"')
  expect(await fresh.store.db.site.findFirst()).toMatchObject({ language: 'de', timeZone: 'Europe/Vienna' })
  expect((await fresh.visitor.post('/setup', account('eve', { token }))).status).toBe(404)
  expect(JSON.stringify(fresh.logs)).not.toContain(token)
  await fresh.close()
})

test('signing up makes a plain user and signs them in', async () => {
  const answer = await visitor.post(
    '/signup',
    account(' Mei ', { displayName: ' Mei  Tanaka ', admin: true, next: '/groups' }),
  )
  expect(answer.location).toBe('/groups')
  const { body } = await browserAfter(site, answer).api('GET', '/me')
  expect(body).toMatchObject({ username: 'mei', displayName: 'Mei Tanaka', admin: false })
})

test.each([
  [{ username: 'ADMIN' }, 409, { username: 'The name “admin” is taken.' }],
  [{ username: '' }, 422, { username: 'This is needed.' }],
  [{ username: 'a b' }, 422, { username: expect.stringContaining('letters a to z') }],
  [{ username: '..' }, 422, { username: expect.stringContaining('letters a to z') }],
  [{ username: 'x'.repeat(41) }, 422, { username: 'Use at most 40 characters.' }],
  [{ password: '1234567' }, 422, { password: 'Use at least 8 characters.' }],
])('signing up with %j is refused at the field, and the rest is kept', async (change, status, errors) => {
  const users = await store.db.user.count()
  const answer = await visitor.post('/signup', account('new', { displayName: 'Kept Name', ...change }))
  expect([answer.status, errorsOn(answer)]).toEqual([status, errors])
  expect(answer.text).toContain('value="Kept Name"')
  expect(await store.db.user.count()).toBe(users)
})

test('an invitation lets one person in, and survives being opened and a mistake in the form', async () => {
  await admin.post('/admin', { signUp: 'invitation', access: 'signed_in' })
  expect((await visitor.get('/signup')).status).toBe(403)
  expect((await visitor.post('/signup', account('ana'))).status).toBe(403)

  const token = await invite('For Ana')
  const listed = (await admin.get('/admin/users')).text
  expect(listed).toContain('For Ana')
  expect(listed).not.toContain(token)
  expect((await visitor.get(`/signup?token=${token}`)).text).toContain('You have been invited')
  expect((await visitor.post('/signup', account('admin', { token }))).text).toContain(token)

  expect(await whoIs(browserAfter(site, await visitor.post('/signup', account('ana', { token }))))).toBe('ana')
  expect((await visitor.post('/signup', account('ana2', { token }))).text).toContain('has been used or has expired')
})

test('an invitation ends when it is revoked or after 14 days, and is no other kind of link', async () => {
  const [kept, revoked] = [await invite(), await invite('Revoke me')]
  const { id } = await store.db.oneTimeLink.findFirstOrThrow({ where: { note: 'Revoke me' } })
  await admin.post(`/admin/invitations/${id}/revoke`)
  const statusOf = async (path: string, token: string) => (await visitor.get(`${path}?token=${token}`)).status
  expect([await statusOf('/signup', revoked), await statusOf('/reset', kept), await statusOf('/setup', kept)]).toEqual([
    404, 404, 404,
  ])

  now += 14 * DAY_MS - 1
  expect(await statusOf('/signup', kept)).toBe(200)
  now += 1
  expect(await statusOf('/signup', kept)).toBe(404)
})

test('with sign-up off, only an admin makes accounts', async () => {
  const token = await invite()
  await admin.post('/admin', { signUp: 'off' })
  expect((await visitor.get('/login')).text).not.toContain('/signup')
  expect((await visitor.post('/signup', account('late', { token }))).status).toBe(403)
  expect((await admin.post('/admin/users')).status).toBe(409)
  expect((await admin.api('POST', '/users', account('late'))).body).toEqual({
    username: 'late',
    displayName: 'late',
    admin: false,
  })
})
