import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { describe, expect, it, onTestFinished } from 'vitest'
import type { Copy, Feed, Outside } from '../../src/kit/outside.js'
import { localeFor } from '../../src/language/locale.js'
import { createFetcher } from '../../src/outside/fetcher.js'
import { storeFixedCopy } from '../../src/outside/fixed-copy.js'
import { outsideFor } from '../../src/outside/for-widgets.js'
import { pruneFetched } from '../../src/outside/prune.js'
import type { Store } from '../../src/store/types.js'
import { gate, openTestStore, scratchFolder } from '../support/stores.js'
import { headlines, ics } from './documents.js'
import { type Answer, byPath, redirectsTo, says, startOrigin } from './origin.js'

interface Process {
  store: Store
  /** Answers at once, as for a page. */
  page: Outside
  /** Waits for a first copy, as for the data API. */
  api: Outside
  logged: unknown[]
  /** Moves the clock, looks at a feed, and gives it as it is once any refresh has ended. */
  after(minutes: number, url: string): Promise<Copy<Feed>>
}

async function start({ allow = ['127.0.0.1'], folder = scratchFolder(), timeLimitMs = 10_000 } = {}): Promise<Process> {
  let time = Date.UTC(2030, 4, 8)
  const store = await openTestStore({ folder, clock: () => time })
  const logged: unknown[] = []
  const note = (...line: unknown[]): void => void logged.push(line)
  const real = createFetcher({ store, allow, timeLimitMs, log: { warn: note, error: note } })
  onTestFinished(() => real.close())

  const refreshes: Promise<void>[] = []
  const fetcher = {
    ...real,
    refresh: async (...given: Parameters<typeof real.refresh>) => void refreshes.push(real.refresh(...given)),
  }
  const outside = (wait: boolean): Outside =>
    outsideFor({ fetcher, reader: store, locale: localeFor('en'), wait, onPending() {} })
  const page = outside(false)
  async function after(minutes: number, url: string): Promise<Copy<Feed>> {
    time += minutes * 60_000
    await page.feed(url)
    await Promise.all(refreshes)
    return page.feed(url)
  }
  return { store, page, api: outside(true), logged, after }
}

const ONE = headlines('One')
const PAGE = '<!doctype html><html><body>Please sign in</body></html>'
const firstTitle = (copy: Copy<Feed>): string | undefined => copy.value?.items[0]?.title

describe('the guard', () => {
  it('never connects to loopback unless it is allowed, however the address is spelled', async () => {
    const [{ api }, origin] = await Promise.all([start({ allow: [] }), startOrigin(says(ONE))])
    for (const host of ['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]']) {
      const copy = await api.feed(origin.url.replace('127.0.0.1', host))
      expect(copy).toMatchObject({ state: 'failed', reason: expect.stringContaining('MULLION_FETCH_ALLOW') })
    }
    expect(origin.requests).toEqual([])
  })

  it('checks every redirect', async () => {
    const inner = await startOrigin(says(ONE))
    const outer = await startOrigin(redirectsTo(inner.url))
    const { api } = await start({ allow: ['localhost'] })
    expect((await api.feed(outer.url.replace('127.0.0.1', 'localhost'))).reason).toContain('private network')
    expect([outer.requests.length, inner.requests.length]).toEqual([1, 0])
  })

  it('speaks only http and https', async () => {
    const [{ api }, origin] = await Promise.all([start(), startOrigin(says(ONE))])
    const ftp = origin.url.replace('http', 'ftp')
    origin.answer = redirectsTo(ftp)
    for (const url of [ftp, origin.url, 'data:text/plain,x'])
      expect((await api.feed(url)).reason).toContain('Only http')
  })

  it('sends a secret to its own origin only, and neither stores nor logs it', async () => {
    const other = await startOrigin(says('', {}, 500))
    const own = await startOrigin(byPath({ '/': redirectsTo('/next'), '/next': redirectsTo(other.url) }))
    const { api, store, logged } = await start()
    await api.fetch(own.url, { headers: { 'X-Key': 'open-sesame' } })
    expect([...own.requests, ...other.requests].map(({ headers }) => headers['x-key'])).toEqual([
      'open-sesame',
      'open-sesame',
      undefined,
    ])
    expect(logged).toHaveLength(1)
    expect(JSON.stringify([logged, await store.db.fetched.findMany()])).not.toContain('sesame')
  })

  it("does not share a copy between two secrets, and refuses a header that can't be sent", async () => {
    const origin = await startOrigin((reply, { headers }) => reply.end(JSON.stringify(headers['x-key'] ?? 'none')))
    const { api } = await start()
    const ask = (headers?: Record<string, string>): Promise<Copy<unknown>> => api.fetch(origin.url, { headers })
    expect([(await ask({ 'x-key': 'a' })).value, (await ask({ 'x-key': 'b' })).value, (await ask()).value]).toEqual([
      'a',
      'b',
      'none',
    ])
    expect((await ask({ 'x-key': 'a\r\nb: c' })).reason).toContain('cannot be sent')
    expect((await ask({ Host: 'other' })).reason).toContain('cannot be sent')
  })

  it('names the cause of each kind of failure', async () => {
    const huge = Buffer.alloc(10 * 1024 * 1024 + 1, ' ')
    const cases: [Answer, string][] = [
      [(reply) => reply.write(huge), 'larger than 10 MB'],
      [says(gzipSync(huge), { 'content-encoding': 'gzip' }), 'larger than 10 MB'],
      [says(gzipSync(ONE).subarray(0, 30), { 'content-encoding': 'gzip' }), 'damaged'],
      [(reply, { url }) => reply.writeHead(301, { location: url }).end(), 'redirects too many times'],
      [(reply) => reply.destroy(), 'could not be reached'],
      [says('', {}, 403), 'refused access (403)'],
      [says('', {}, 500), 'an error (500)'],
    ]
    const origin = await startOrigin(byPath(Object.fromEntries(cases.map(([answer], index) => [`/${index}`, answer]))))
    const { api } = await start()
    for (const [index, [, reason]] of cases.entries())
      expect((await api.feed(`${origin.url}/${index}`)).reason).toContain(reason)
  })

  it.each<[string, Answer]>([
    ['never answers', () => {}],
    ['never finishes', (reply) => reply.write('<rss>')],
  ])('gives up on a server that %s', async (_, answer) => {
    const [{ after }, origin] = await Promise.all([start({ timeLimitMs: 200 }), startOrigin(answer)])
    expect((await after(0, origin.url)).reason).toContain('took too long')
  })
})

describe('asking', () => {
  it.each<[string, Answer]>([
    ['redirects to a path in raw UTF-8', redirectsTo(Buffer.from('/café').toString('latin1'))],
    ['sends 20 KB of headers', says(ONE, { 'content-security-policy': 'a'.repeat(20_000) })],
    ['sends early hints', (reply) => reply.writeEarlyHints({ link: '</a.css>; rel=preload' }, () => reply.end(ONE))],
  ])('reads from a server that %s', async (_, answer) => {
    const [{ api }, origin] = await Promise.all([
      start(),
      startOrigin(byPath({ '/': answer, '/caf%C3%A9': says(ONE) })),
    ])
    expect(firstTitle(await api.feed(origin.url))).toBe('One')
  })

  it('says what it accepts, and unpacks every encoding that it offers', async () => {
    const packed = (pack: (text: string) => Buffer, name: string): Answer =>
      says(pack(ONE), { 'content-encoding': name })
    const answers = {
      '/gzip': packed(gzipSync, 'gzip'),
      '/br': packed(brotliCompressSync, 'br'),
      '/zlib': packed(deflateSync, 'deflate'),
      '/raw': packed(deflateRawSync, 'deflate'),
    }
    const [{ api }, origin] = await Promise.all([start(), startOrigin(byPath(answers))])
    for (const path of Object.keys(answers)) expect(firstTitle(await api.feed(origin.url + path))).toBe('One')
    expect(origin.requests[0]?.headers.accept).toMatch(/^application\/rss\+xml, application\/atom\+xml/)
  })

  it('makes one request for a thousand viewers of two processes, and keeps nobody waiting', async () => {
    const held = gate()
    const origin = await startOrigin((reply) => held.opened.then(() => reply.end(ONE)))
    const folder = scratchFolder()
    const both = [await start({ folder }), await start({ folder })]
    const views = await Promise.all(
      both.flatMap(({ page }) => Array.from({ length: 500 }, () => page.feed(origin.url))),
    )
    expect(new Set(views.map(({ state }) => state))).toEqual(new Set(['pending']))
    held.open()
    for (const { api } of both) expect(firstTitle(await api.feed(origin.url))).toBe('One')
    expect(origin.requests).toHaveLength(1)
  })

  it('shows an old copy at once, and refreshes it behind', async () => {
    const [{ after, page }, origin] = await Promise.all([start(), startOrigin(says(ONE))])
    await after(0, origin.url)
    origin.answer = says(headlines('Two'))
    expect(firstTitle(await after(14, origin.url))).toBe('One')

    const held = gate()
    origin.answer = (reply) => held.opened.then(() => reply.end(headlines('Two')))
    const refreshed = after(2, origin.url)
    await expect.poll(() => origin.requests.length).toBe(2)
    expect(firstTitle(await page.feed(origin.url))).toBe('One')
    held.open()
    expect(firstTitle(await refreshed)).toBe('Two')
  })

  it('asks with ETag and Last-Modified, and takes 304 for a new copy', async () => {
    const modified = 'Tue, 07 May 2030 10:00:00 GMT'
    const [{ after, store }, origin] = await Promise.all([
      start(),
      startOrigin(says(ONE, { etag: '"a"', 'last-modified': modified })),
    ])
    await after(0, origin.url)
    origin.answer = says('', {}, 304)
    const copy = await after(16, origin.url)
    expect(origin.requests[1]?.headers).toMatchObject({ 'if-none-match': '"a"', 'if-modified-since': modified })
    expect([copy.state, firstTitle(copy), copy.fetchedAt]).toEqual(['fresh', 'One', store.now()])
  })

  it.each([
    ['doubles its pause after each failure', {}, [0, 1, 3, 7]],
    ['honours Retry-After in seconds', { 'retry-after': '300' }, [0, 5]],
    ['honours Retry-After as a date', { 'retry-after': 'Wed, 08 May 2030 00:08:00 GMT' }, [0, 8]],
  ])('%s', async (_, headers, minutes) => {
    const { after, store } = await start()
    const askedAt: number[] = []
    const origin = await startOrigin((reply) => {
      askedAt.push(store.now().getUTCMinutes())
      reply.writeHead(429, headers).end()
    })
    for (let minute = 0; minute < 10; minute++) await after(Math.sign(minute), origin.url)
    expect(askedAt).toEqual(minutes)
  })

  it("finds a site's feed, and goes straight to it from then on", async () => {
    const home = '<html><head><link rel="alternate" type="application/rss+xml" href="/posts.xml">'
    const [{ after }, origin] = await Promise.all([
      start(),
      startOrigin(byPath({ '/': says(home), '/posts.xml': says(ONE) })),
    ])
    expect(firstTitle(await after(0, origin.url))).toBe('One')
    await after(16, origin.url)
    expect(origin.requests.map(({ url }) => url)).toEqual(['/', '/posts.xml', '/posts.xml'])
  })

  it('reads a webcal address from a server that has no https', async () => {
    const [{ api }, origin] = await Promise.all([start(), startOrigin(says(ics('DTSTART:20300101 | SUMMARY:One')))])
    const copy = await api.calendar(origin.url.replace('http', 'webcal'), { from: '2030-01-01', to: '2030-01-02' })
    expect(copy.value?.events).toMatchObject([{ title: 'One' }])
  })
})

describe('the last good copy', () => {
  it.each([
    ['fails', says('', {}, 503), 'The server answered with an error (503).'],
    ['starts answering with a page', says(PAGE), 'The server answered with a web page instead of data.'],
  ])('stays, with its age and the reason, when the source %s', async (_, answer, reason) => {
    const [{ after }, origin] = await Promise.all([start(), startOrigin(says(ONE))])
    await after(0, origin.url)
    origin.answer = answer
    const stale = await after(180, origin.url)
    expect([stale.state, firstTitle(stale), stale.notice]).toEqual([
      'stale',
      'One',
      `127.0.0.1: ${reason} Last updated 3 hours ago.`,
    ])

    origin.answer = says(headlines('Two'))
    const mended = await after(2, origin.url)
    expect([mended.state, firstTitle(mended), mended.notice]).toEqual(['fresh', 'Two', undefined])
  })

  it('outlives the process', async () => {
    const [folder, origin] = [scratchFolder(), await startOrigin(says(ONE))]
    await (await start({ folder })).after(0, origin.url)
    expect(firstTitle(await (await start({ folder })).page.feed(origin.url))).toBe('One')
    expect(origin.requests).toHaveLength(1)
  })

  it('is deleted after a month unseen, unless it is fixed, and a fixed one is never asked for', async () => {
    const [{ after, store }, origin] = await Promise.all([start(), startOrigin(says(ONE))])
    await storeFixedCopy(store, 'feed', `${origin.url}/fixed`, headlines('Fixed'))
    await after(0, origin.url)
    expect(await pruneFetched(store)).toBe(0)
    expect(firstTitle(await after(31 * 24 * 60, `${origin.url}/fixed`))).toBe('Fixed')
    expect([await pruneFetched(store), origin.requests.length]).toEqual([1, 1])
  })
})
