import { once } from 'node:events'
import { createServer, request as forward } from 'node:http'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { placeStarterWidgets } from '../../src/editing/starter.js'
import { createClient } from '../support/client.js'
import { freePort } from '../support/postgres.js'
import { type SiteOptions, startSite } from '../support/site.js'
import { PASSWORD, secretOn } from '../web/accounts/answers.js'
import { addressesOn, crawl, isHtml, seedsOf } from './crawl.js'
import { buildWorld } from './world.js'

const BASE = '/portal'

/** A site behind a reverse proxy that passes on only what is under /portal, as nginx does. */
async function startBehindProxy({
  strip = false,
  scheme = 'http',
  env = {},
}: SiteOptions & { strip?: boolean; scheme?: string } = {}) {
  const port = await freePort()
  const site = await startSite({ env: { MULLION_URL: `${scheme}://127.0.0.1:${port}${BASE}/`, ...env } })
  const proxy = createServer(({ method, url = '', headers }, response) => {
    if (!url.startsWith(`${BASE}/`)) return response.writeHead(502).end()
    const chain = [headers['x-forwarded-for'] ?? [], '198.51.100.7'].flat().join(', ')
    const { origin, host } = new URL(site.url)
    const options = { method, headers: { ...headers, host, 'x-forwarded-for': chain, 'x-forwarded-proto': scheme } }
    const passed = forward(origin + (strip ? url.slice(BASE.length) : url), options, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    )
    response.req.pipe(passed.on('error', () => response.destroy()))
  })
  await once(proxy.listen(port, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${port}${BASE}`
  return {
    site,
    url,
    visitor: createClient(url),
    close: () => site.close().then(() => void proxy.close().closeAllConnections()),
  }
}

test('no link, form, asset, feed or redirect of a full site leaves the sub-path', async () => {
  const { site, url, close } = await startBehindProxy()
  onTestFinished(close)
  await placeStarterWidgets(site.portal)
  const world = await buildWorld(site)
  const admin = createClient(url, world.people.siteAdmin.secret)
  const seeds = seedsOf(world).filter((path) => !/board|mei/.test(path))
  const answers = [
    ...(await crawl(url, admin, seeds, /^(?!\/groups\/board|\/people\/mei\/)/)),
    ...(await crawl(url, createClient(url), ['/', '/dashboard', '/nowhere'], /^\/(login|signup)/)),
  ]
  expect(answers.map(([path]) => path)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^\/assets\/.*\.js/),
      expect.stringMatching(/^\/uploads\//),
      expect.stringMatching(/\/editor\//),
    ]),
  )

  const strays = answers.flatMap(([path, answer]) => {
    const written = isHtml(answer)
      ? addressesOn(answer.text).all
      : (answer.text.match(/(?<=url\(["']?)\/[^"')]+|http:\/\/127\.0\.0\.1[^\s"<\\]*/g) ?? [])
    const addresses = [...written, ...(answer.location ? [answer.location] : [])].map(
      (address) => new URL(address, url + path),
    )
    const outside = addresses.filter(({ hostname, href }) => hostname === '127.0.0.1' && !href.startsWith(`${url}/`))
    return outside.map(({ href }) => `${href} at ${path}`)
  })
  expect(strays).toEqual([])
  expect(answers.filter(([, { status }]) => status >= 500).map(([path]) => path)).toEqual([])
})

describe.each([
  { name: 'that is not trusted and keeps the sub-path', scheme: 'http', strip: false, trust: '', address: '127.0.0.1' },
  {
    name: 'that is trusted, ends TLS and strips the sub-path',
    scheme: 'https',
    strip: true,
    trust: 'loopback',
    address: '198.51.100.7',
  },
])('behind a proxy $name', async ({ scheme, strip, trust, address }) => {
  const { site, url, visitor, close } = await startBehindProxy({ scheme, strip, env: { MULLION_TRUST_PROXY: trust } })
  afterAll(close)
  const publicUrl = url.replace('http', scheme)
  const admin = createClient(url, (await site.user('amara', { admin: true, password: PASSWORD })).secret)

  test('cookies and redirects stay in the sub-path, and cookies are secure under https', async () => {
    const { location } = await visitor.get('/settings?x=1')
    expect(location).toBe('/portal/login?next=%2Fportal%2Fsettings%3Fx%3D1')
    const form = { username: 'amara', password: PASSWORD, next: '/portal/settings?x=1' }
    const answers = [
      await visitor.post('/login', form, { origin: new URL(publicUrl).origin }),
      await admin.post('/settings'),
      await visitor.post('/logout'),
    ]
    expect(answers.map((answer) => answer.location)).toEqual(['/portal/settings?x=1', '/portal/settings', '/portal/'])

    const cookies = answers.flatMap(({ headers }) => headers.getSetCookie())
    expect(cookies).toHaveLength(4)
    for (const cookie of cookies)
      expect(cookie.replace(/.*Path=/, '')).toBe(
        `/portal; HttpOnly; ${scheme === 'https' ? 'Secure; ' : ''}SameSite=Lax`,
      )
  })

  test('a link is made from the configured address, never from a header', async () => {
    const answer = await admin.post('/admin/users', {}, { 'x-forwarded-host': 'elsewhere.example' })
    expect(secretOn(answer).split('?')[0]).toBe(`${publicUrl}/signup`)
  })

  test(`the client counts as ${address}, whatever it claims to be`, async () => {
    const statuses: number[] = []
    for (let host = 0; host <= 10; host++) {
      statuses.push(
        (await visitor.post('/login', { username: 'mei', password: 'guess' }, { 'x-forwarded-for': `192.0.2.${host}` }))
          .status,
      )
    }
    expect(statuses).toEqual([...Array(10).fill(401), 429])
    expect(await site.store.db.throttle.count({ where: { key: `address:${address}` } })).toBe(1)
  })
})
