import { afterAll, expect, test } from 'vitest'
import { createClient } from '../../support/client.js'
import { startSite } from '../../support/site.js'
import { browserAfter, errorsOn, PASSWORD, pictureFile, secretOn, whoIs } from './answers.js'

const site = await startSite()
afterAll(site.close)
const { visitor, store } = site
const FIREFOX = { 'user-agent': 'Mozilla/5.0 (Windows NT 10.0; rv:140.0) Gecko/20100101 Firefox/140.0' }

test('language, time zone and theme apply at once, and can go back to the defaults', async () => {
  const mei = await site.user('mei')
  const saved = await mei.post('/settings', { language: 'ar', timeZone: 'Asia/Kolkata', theme: 'dark' })
  expect(decodeURIComponent(saved.headers.getSetCookie().join())).toMatch(/notice=\p{Script=Arabic}/u)
  const { text } = await mei.get('/settings')
  expect(text).toMatch(/<html lang="ar" dir="rtl"[^>]* data-theme="dark"/)
  expect(text).toContain('value="Asia/Kolkata" selected')

  await mei.post('/settings', { language: '', timeZone: '', theme: 'system' })
  expect((await mei.get('/settings', { 'accept-language': 'de' })).text).toContain('<html lang="de"')
  expect(Object.keys(errorsOn(await mei.post('/settings', { timeZone: 'Mars/Base', theme: 'x' })))).toEqual([
    'timeZone',
    'theme',
  ])
})

test('a profile takes what people type, and a picture that can be removed again', async () => {
  const ana = await site.user('ana')
  const typed = {
    title: ' Ana  Ruiz ',
    summary: 'One\r\ntwo ',
    website: ' ana.example/blog ',
    picture: await pictureFile(),
  }
  expect((await ana.post('/settings/profile', typed)).status).toBe(303)
  const { body } = await visitor.api('GET', '/users/ANA')
  expect(body).toMatchObject({ title: 'Ana Ruiz', summary: 'One\ntwo', website: 'https://ana.example/blog' })
  expect((await fetch(body.picture)).headers.get('content-type')).toBe('image/webp')

  await ana.post('/settings/profile', { location: 'Quito' })
  expect((await visitor.api('GET', '/users/ana')).body).toEqual({ ...body, location: 'Quito' })
  await ana.post('/settings/profile', { removePicture: true })
  expect((await visitor.api('GET', '/users/ana')).body.picture).toBeNull()
})

test.each([
  ['website', async () => ({ website: 'javascript:alert(1)', picture: await pictureFile() })],
  ['title', async () => ({ title: ' ' })],
  ['summary', async () => ({ summary: 'x'.repeat(2001) })],
  ['picture', async () => ({ picture: new File(['<svg onload="alert(1)"/>'], 'me.png') })],
])('a bad %s changes nothing, and the form keeps the rest', async (field, fields) => {
  const user = await site.user(`bad-${field}`)
  const answer = await user.post('/settings/profile', { location: 'Kept Town', ...(await fields()) })
  expect([answer.status, Object.keys(errorsOn(answer))]).toEqual([422, [field]])
  expect(answer.text).toContain('value="Kept Town"')
  expect((await user.api('GET', `/users/${user.username}`)).body.location).toBe('')
  expect(await store.db.upload.count({ where: { ownerId: user.id } })).toBe(0)
})

test('changing the password needs the old one, and signs out only the other browsers', async () => {
  const jonas = await site.user('jonas', { password: PASSWORD })
  const signIn = (password: string) => visitor.post('/login', { username: 'jonas', password })
  const other = browserAfter(site, await signIn(PASSWORD))
  const script = createClient(site.url, secretOn(await jonas.post('/settings/tokens')))
  const password = 'another long phrase'

  const refused = await jonas.post('/settings/security', { current: 'wrong', password })
  expect(errorsOn(refused)).toEqual({ current: 'That is not your current password.' })
  expect(refused.text).not.toContain(password)

  await jonas.post('/settings/security', { current: PASSWORD, password })
  expect(await Promise.all([jonas, other, script].map(whoIs))).toEqual(['jonas', undefined, 'jonas'])
  expect([(await signIn(PASSWORD)).status, (await signIn(password)).status]).toEqual([401, 303])
})

test('sign-ins are listed by browser, and only their owner ends them', async () => {
  const [lee, stranger] = [await site.user('lee', { password: PASSWORD }), await site.user('stranger')]
  const signIn = async (headers = {}) =>
    browserAfter(site, await visitor.post('/login', { username: 'lee', password: PASSWORD }, headers))
  const [firefox, third] = [await signIn(FIREFOX), await signIn()]
  const revoke = /Firefox · Windows.*?action="([^"]+)"/s.exec((await lee.get('/settings/security')).text)?.[1] ?? ''

  expect((await stranger.post(revoke)).status).toBe(404)
  expect(await whoIs(firefox)).toBe('lee')
  await lee.post(revoke)
  expect(await Promise.all([lee, firefox, third].map(whoIs))).toEqual(['lee', undefined, 'lee'])
  await lee.post('/settings/sign-ins/revoke')
  expect(await Promise.all([lee, third, stranger].map(whoIs))).toEqual(['lee', undefined, 'stranger'])
})

test('a token is shown once, and stops at once when it is revoked', async () => {
  const kim = await site.user('kim')
  const made = await kim.post('/settings/tokens', { label: 'Nightly report' })
  expect(made.headers.get('cache-control')).toBe('no-store')
  const script = createClient(site.url, secretOn(made))
  expect(await whoIs(script)).toBe('kim')

  const { text } = await kim.get('/settings/tokens')
  expect(text).not.toContain(script.secret)
  await kim.post(/Nightly report.*?action="([^"]+)"/s.exec(text)?.[1] ?? '')
  expect((await script.api('GET', '/me')).status).toBe(401)
})
