import { request } from 'node:http'
import { gunzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { updateSite } from '../../src/accounts/site-settings.js'
import { OPERATOR } from '../../src/accounts/viewer.js'
import { type Site, startSite, type TestUser } from '../support/site.js'

let site: Site
let admin: TestUser
let member: TestUser

beforeAll(async () => {
  site = await startSite({ starter: true, clock: () => Date.parse('2030-05-01T10:00:20Z') })
  admin = await site.user('admin', { admin: true })
  member = await site.user('member')
})
afterAll(() => site.close())

const sendRaw = async (body: string, type = 'application/json') => {
  const headers = { authorization: `Bearer ${admin.secret}`, 'content-type': type }
  const response = await fetch(`${site.url}/api/v1/groups`, { method: 'POST', headers, body })
  return { status: response.status, ...((await response.json()) as { error: { code: string; message: string } }).error }
}

describe('a view', () => {
  it.each(['/', '/dashboard', '/people/member'])('of %s makes no query once warm, and never writes', async (path) => {
    const before = site.store.stats()
    const first = await member.get(path)
    const warm = site.store.stats()
    const second = await member.get(path)
    expect([first.status, second.text]).toEqual([200, first.text])
    expect(first.text).not.toContain('data-failed')
    expect(warm.queries).toBeGreaterThan(before.queries)
    expect(site.store.stats()).toMatchObject({ queries: warm.queries, writes: before.writes })
  })

  it("is as warm beside another application's cookie whose name ends like ours", async () => {
    const { headers } = await site.visitor.get('/', { cookie: 'cookie_notice=accepted' })
    expect(headers.get('etag')).not.toBeNull()
  })

  it('answers 304 until the page changes', async () => {
    const etag = (await member.get('/')).headers.get('etag') ?? ''
    expect((await member.get('/', { 'if-none-match': etag })).status).toBe(304)
    await member.api('POST', '/widgetables/home/edits', {
      layer: 'user',
      edits: [{ op: 'add', name: 'note', slot: 'main' }],
    })
    expect((await member.get('/', { 'if-none-match': etag })).status).toBe(200)
  })

  it.each([
    ['gzip, br', 'gzip'],
    ['gzip;q=0, br', undefined],
    ['identity', undefined],
  ])('for Accept-Encoding: %s is sent as %s', async (accepted, encoding) => {
    const { headers, rawPayload } = await site.app.inject({ url: '/', headers: { 'accept-encoding': accepted } })
    expect(headers['content-encoding']).toBe(encoding)
    expect(String(encoding ? gunzipSync(rawPayload) : rawPayload)).toBe((await site.visitor.get('/')).text)
  })

  it('has a policy that allows no inline script, and has none', async () => {
    const { headers, text } = await admin.get('/?edit=site')
    expect(headers.get('content-security-policy')).toMatch(/^default-src 'self'; style-src-attr/)
    expect(text).not.toMatch(/<script(?![^>]* src=)|<style|\son[a-z]+="/)
  })

  it.each([
    ['de-CH, en;q=0.5', 'lang="de" dir="ltr"'],
    ['fr, ar;q=0.9, en;q=0.1', 'lang="ar" dir="rtl"'],
    ['fr', 'lang="en"'],
  ])('is in the language that %s asks for', async (header, expected) => {
    expect((await site.visitor.get('/', { 'accept-language': header })).text).toContain(expected)
  })

  it("is in the browser's time zone, unless that is no zone", async () => {
    expect((await site.visitor.get('/', { cookie: 'zone=Asia/Taipei' })).text).toContain('data-zone="Asia/Taipei"')
    expect((await site.visitor.get('/', { cookie: 'zone=Mars/Olympus' })).text).toContain('data-zone="UTC"')
  })

  it('links only to assets that are cached for good', async () => {
    const urls = [...(await member.get('/')).text.matchAll(/"(\/assets\/[^"]+)"/g)].map((match) => match[1])
    expect(urls.length).toBeGreaterThan(3)
    for (const url of urls) expect((await site.visitor.get(url)).headers.get('cache-control')).toContain('immutable')
  })
})

describe('a write', () => {
  const fold = (headers: Record<string, string>) => member.post('/settings', { theme: 'system' }, headers)

  it.each([
    [{ 'sec-fetch-site': 'cross-site' }],
    [{ 'sec-fetch-site': 'same-site' }],
    [{ origin: 'https://elsewhere.example' }],
    [{ origin: 'null' }],
  ])('from another site is refused: %o', async (headers) => {
    expect(await fold(headers)).toMatchObject({ status: 403, text: expect.stringContaining('another site') })
  })

  it('from this site is not', async () => {
    expect((await fold({ origin: site.url })).status).not.toBe(403)
    expect((await fold({ 'sec-fetch-site': 'same-origin' })).status).not.toBe(403)
  })

  it.each([
    ['broken JSON', '{"name":', 422, 'could not be read'],
    ['a prototype key', '{"__proto__":{"admin":true}}', 422, 'could not be read'],
    ['deep nesting', `{"title":${'['.repeat(100_000)}${']'.repeat(100_000)}}`, 422, '32 levels'],
    ['a NUL', '{"title":"a\\u0000b"}', 422, 'NUL'],
    ['half a surrogate pair', '{"title":"a\\ud800"}', 422, 'surrogate'],
    ['a list for an object', '[]', 422, 'must be an object'],
    ['no body', '', 422, 'title: This is needed'],
    ['over 1 MB', JSON.stringify({ title: 'x'.repeat(2 ** 20) }), 413, '1 MB'],
  ])('with %s is refused with the cause', async (_, body, status, cause) => {
    const { writes } = site.store.stats()
    expect(await sendRaw(body)).toMatchObject({ status, message: expect.stringContaining(cause) })
    expect(site.store.stats().writes).toBe(writes)
  })

  it('of a type that we do not read is refused', async () => {
    expect(await sendRaw('title=x', 'text/plain')).toMatchObject({ status: 422, code: 'invalid' })
  })

  it.each([
    ['has no boundary', 'multipart/form-data', 'x'],
    ['ends early', 'multipart/form-data; boundary=a', '--a\r\nContent-Disposition: form-data; name="title"\r\n\r\nz'],
  ])('in parts that %s is refused', async (_, type, body) => {
    expect(await sendRaw(body, type)).toMatchObject({ status: 422, message: expect.stringContaining('not be read') })
  })

  it('with a file where none belongs is refused', async () => {
    const answer = await member.post('/settings', { theme: new File(['x'], 'x.txt') })
    expect(answer).toMatchObject({ status: 422, text: expect.stringContaining('No file') })
  })
})

describe('an error', () => {
  it('is a page of ours for a person, and an object for a program', async () => {
    expect(await member.get('/no/such/thing')).toMatchObject({
      status: 404,
      text: expect.stringContaining('<h1>Not found'),
    })
    expect(await member.get('/admin')).toMatchObject({
      status: 403,
      text: expect.stringContaining('<h1>That is not allowed'),
    })
    expect((await member.api('GET', '/nothing')).body).toEqual({
      error: { code: 'not_found', message: expect.any(String) },
    })
  })

  it('of ours shows a reference that the log has too, and no cause', async () => {
    const { catalog } = site.portal
    site.portal.catalog = { ...catalog, version: 'broken', rows: undefined }
    const { status, text, headers } = await member.get('/')
    site.portal.catalog = catalog
    const reqId = headers.get('x-request-id') ?? 'none'
    expect([status, text.includes(reqId), text.includes('TypeError')]).toEqual([500, true, false])
    expect(site.logs).toContainEqual(
      expect.objectContaining({ reqId, err: expect.objectContaining({ type: 'TypeError' }) }),
    )
  })

  it.each(['/%zz', '/groups/a%00b', '/?widget=a&q=%00'])('in the address %s is no fault', async (path) => {
    const status = await new Promise((resolve) =>
      request(site.url, { path }, (reply) => resolve(reply.resume().statusCode)).end(),
    )
    expect(status).toBe(422)
  })

  it('for a wrong token is 401, even where a visitor may read', async () => {
    expect((await site.visitor.get('/api/v1/widgetables/home', { authorization: 'Bearer wrong' })).status).toBe(401)
  })
})

it('sends a visitor of a closed site to sign in, and then back', async () => {
  await updateSite(site.store, OPERATOR, { access: 'signed_in' })
  expect(await site.visitor.get('/groups?q=a')).toMatchObject({
    status: 303,
    location: '/login?next=%2Fgroups%3Fq%3Da',
  })
  expect((await site.visitor.api('GET', '/widgetables/home')).status).toBe(401)
  expect((await site.visitor.get('/login')).status).toBe(200)
})
