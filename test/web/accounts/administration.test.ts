import { afterAll, expect, test } from 'vitest'
import { createClient } from '../../support/client.js'
import { startSite } from '../../support/site.js'
import { browserAfter, errorsOn, PASSWORD, pictureFile, secretOn, tokenIn, whoIs } from './answers.js'

const site = await startSite()
afterAll(site.close)
const { visitor, store } = site
const admin = await site.user('amara', { admin: true })

test('the name, logo, accent and embedding hosts reach every page', async () => {
  const embedHosts = 'https://Maps.example/x, video.example:8443'
  await admin.post('/admin', { name: 'Lakeside', accent: 'C30', logo: await pictureFile(), embedHosts, language: 'es' })
  const { text, headers } = await visitor.get('/people')
  expect(text).toMatch(/lang="es".*--brand:#cc3300.*Lakeside.*src="\/uploads\//s)
  expect(headers.get('content-security-policy')).toContain('frame-src maps.example video.example:8443;')

  await admin.post('/admin', { accent: '#cc3300', standardAccent: true, removePicture: true, language: 'en' })
  expect((await visitor.get('/people')).text).not.toMatch(/--brand|\/uploads\//)
})

test.each([
  { name: '' },
  { accent: 'red;x:y' },
  { embedHosts: "a.example;script-src'unsafe-inline'" },
  { embedHosts: '*' },
  { timeZone: 'Nowhere' },
  { signUp: 'maybe' },
])('the site setting %j is refused at its field, and changes nothing', async (change) => {
  const before = await store.db.site.findMany()
  const answer = await admin.post('/admin', { access: 'signed_in', ...change })
  expect([answer.status, Object.keys(errorsOn(answer))]).toEqual([422, Object.keys(change)])
  expect(await store.db.site.findMany()).toEqual(before)
})

test('a reset link sets a password once, and ends every sign-in, token and earlier link', async () => {
  const mei = await site.user('mei')
  const script = createClient(site.url, secretOn(await mei.post('/settings/tokens')))
  const issue = async (): Promise<string> => tokenIn(secretOn(await admin.post('/admin/users/mei/reset')))
  const [earlier, token] = [await issue(), await issue()]
  expect((await visitor.get(`/reset?token=${earlier}`)).status).toBe(404)
  expect((await visitor.get(`/reset?token=${token}`)).text).toContain('This is for mei.')
  expect((await visitor.post('/reset', { token, password: 'short' })).status).toBe(422)

  const browser = browserAfter(site, await visitor.post('/reset', { token, password: PASSWORD }))
  expect(await Promise.all([browser, mei, script].map(whoIs))).toEqual(['mei', undefined, undefined])
  expect((await visitor.post('/reset', { token, password: 'someone else’s' })).status).toBe(404)
  expect((await visitor.post('/login', { username: 'mei', password: PASSWORD })).status).toBe(303)
})

test('a suspended user is locked out and hidden, and gets everything back afterwards', async () => {
  const credentials = { username: 'jonas', password: PASSWORD }
  const jonas = await site.user('jonas', credentials)
  const script = createClient(site.url, secretOn(await jonas.post('/settings/tokens')))
  const token = tokenIn(secretOn(await admin.post('/admin/users/jonas/reset')))
  expect((await visitor.get('/people/jonas')).status).toBe(200)

  await admin.post('/admin/users/jonas', { suspended: true })
  expect(await Promise.all([jonas, script].map(whoIs))).toEqual([undefined, undefined])
  expect((await visitor.post('/login', credentials)).text).toContain('This account is suspended.')
  expect((await visitor.post('/reset', { token, password: PASSWORD })).status).toBe(404)
  expect((await visitor.get('/people/jonas')).status).toBe(404)
  expect((await admin.get('/admin/users?show=suspended')).text.match(/@\w+</g)).toContain('@jonas<')

  await admin.post('/admin/users/jonas', { suspended: false })
  expect([await whoIs(script), (await visitor.get('/people/jonas')).status]).toEqual(['jonas', 200])
})

test('the last admin cannot be demoted, suspended or deleted, and a suspended admin does not count', async () => {
  const second = await site.user('second')
  await admin.post('/admin/users/second', { admin: true })
  expect((await second.get('/admin')).status).toBe(200)
  await admin.post('/admin/users/second', { suspended: true })

  const tries = [
    admin.post('/admin/users/amara', { admin: false }),
    admin.post('/admin/users/amara', { suspended: true }),
    admin.post('/admin/users/amara/delete'),
  ]
  for (const { status, text } of await Promise.all(tries)) {
    expect(status).toBe(409)
    expect(text).toContain('The site needs an admin.')
  }
})

test('the list of users makes as many queries for many users as for few', async () => {
  async function queries(): Promise<number> {
    await admin.get('/admin/users')
    const before = store.stats().queries
    await admin.get('/admin/users')
    return store.stats().queries - before
  }
  const few = await queries()
  for (let index = 0; index < 60; index++) await site.user(`user${index}`)
  expect(await queries()).toBe(few)
  expect(few).toBeLessThanOrEqual(4)
})
