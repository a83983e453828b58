import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { updateSite } from '../../src/accounts/site-settings.js'
import { type Site, startSite, type TestUser } from '../support/site.js'
import { headlines, ics, rss } from './documents.js'
import { byPath, says, startOrigin } from './origin.js'
import { placeAlone } from './place.js'

let site: Site
let admin: TestUser
let member: TestUser

beforeAll(async () => {
  site = await startSite({ env: { MULLION_FETCH_ALLOW: '127.0.0.1' }, clock: () => Date.UTC(2030, 4, 8, 12) })
  admin = await site.user('amara', { admin: true })
  member = await site.user('mei')
})
afterAll(() => site.close())

/** The addresses of these documents. */
async function serve(...bodies: string[]): Promise<string[]> {
  const origin = await startOrigin(byPath(Object.fromEntries(bodies.map((body, index) => [`/${index}`, says(body)]))))
  return bodies.map((_, index) => `${origin.url}/${index}`)
}

async function place(name: string, options: object, slot?: string) {
  const id = await placeAlone(admin, name, options, slot)
  const path = `/widgetables/home/widgets/${id}`
  const data = async (query = '', person = site.visitor) => (await person.api('GET', `${path}/data?${query}`)).body
  const html = async (query = '', person = site.visitor) => (await person.get(`${path}?${query}`)).text
  return { id, data, html }
}

const titles = (entries: { title: string }[]): string[] => entries.map(({ title }) => title)

describe('feed', () => {
  const item = (title: string, day?: number): string =>
    `<title>${title}</title><link>https://news.example/${title}</link>${day ? `<pubDate>${day} May 2030</pubDate>` : ''}`

  it("keeps one feed's own order, up to the limit", async () => {
    const feed = await place('feed', { urls: await serve(rss(item('a', 1), item('b', 3), item('c', 2))), limit: 2 })
    expect((await feed.data()).items).toMatchObject([
      { title: 'a', url: 'https://news.example/a', date: '2030-05-01T00:00:00.000Z' },
      { title: 'b' },
    ])
  })

  it('merges several newest first, once each, and names the one that fails', async () => {
    const urls = await serve(
      rss(item('a', 5), item('undated'), item('b', 1)),
      rss(item('c', 6), item('a', 5), item('d', 2)),
      'Oops',
    )
    const { items, sources } = await (await place('feed', { urls })).data()
    expect(titles(items)).toEqual(['c', 'a', 'undated', 'd', 'b'])
    expect(sources.notices).toEqual(['127.0.0.1: The answer is not an RSS, Atom or JSON feed.'])
  })

  it('shows titles as text, and no javascript: link', async () => {
    const html = await (
      await place('feed', { urls: await serve(rss('<title>a &lt; b &lt;i></title><link>javascript:x()</link>')) })
    ).html()
    expect(html).toContain('a &lt; b &lt;i&gt;')
    expect(html).not.toContain('javascript:')
  })

  it('tells no address from no items, and offers a way on only to those who may edit', async () => {
    const unset = await place('feed', {})
    expect(await unset.html('', admin)).toContain('Add a feed')
    expect(await unset.html()).not.toContain('Add a feed')
    expect(await (await place('feed', { urls: await serve('Oops') })).html('', admin)).toContain('Check the address')
    expect(await (await place('feed', { urls: await serve(headlines()) })).html()).toContain(
      'Nothing has been published',
    )
  })
})

describe('calendar', () => {
  const DAILY = 'DTSTART:20300501T090000Z | DURATION:PT1H | RRULE:FREQ=DAILY;COUNT=13 | SUMMARY:Swim'
  const days = (events: { start: string }[]): string => events.map(({ start }) => start.slice(5, 10)).join(' ')

  it('pages through what is still to come, however far off', async () => {
    const calendar = await place('calendar', {
      urls: await serve(ics(DAILY), ics('DTSTART:20310301 | SUMMARY:Fair')),
      limit: 4,
    })
    const [first, second] = [await calendar.data(), await calendar.data('page=2')]
    expect([days(first.events), first.paging.previous]).toEqual(['05-09 05-10 05-11 05-12', null])
    expect([days(second.events), second.paging.next]).toEqual(['05-13 03-01', null])
    expect((await site.visitor.get(first.paging.next)).text).toContain('Fair')
  })

  it('gives a whole range, whatever the limit and the size', async () => {
    const calendar = await place('calendar', { urls: await serve(ics(DAILY)), limit: 1 }, 'top_left')
    expect(days((await calendar.data('from=2030-05-02&to=2030-05-07')).events)).toBe('05-02 05-03 05-04 05-05 05-06')
    for (const query of ['from=2030-02-30', 'from=2030-05-02&to=2030-05-01', 'to=soon']) {
      expect(await calendar.data(query)).toMatchObject({
        events: [],
        sources: { notices: [expect.stringContaining('must be days')] },
      })
    }
  })

  it.each([
    ['Asia/Taipei', ['4 Day', '5 Late']],
    ['America/Los_Angeles', ['4 Day Late']],
  ])('puts each event on its day of the month in %s', async (zone, expected) => {
    const file = ics(
      'DTSTART:20301004T200000Z | SUMMARY:Late',
      'DTSTART;VALUE=DATE:20301004 | DTEND;VALUE=DATE:20301005 | SUMMARY:Day',
    )
    const { id } = await place('calendar', { urls: await serve(file), view: 'month', week_start: 'monday' })
    const { body } = await site.visitor.get(`/api/v1/widgetables/home/widgets/${id}/data?month=2030-10`, {
      cookie: `zone=${zone}`,
    })
    type Cell = { number: string; shown: { title: string }[] } | null
    const cells: Cell[] = body.grid.weeks.flatMap((week: { cells: { cell: Cell }[] }) =>
      week.cells.map(({ cell }) => cell),
    )
    expect(cells.flatMap((cell) => (cell?.shown.length ? [cell.number, ...titles(cell.shown)].join(' ') : []))).toEqual(
      expected,
    )
    expect([cells.length, cells[0], cells[1]?.number]).toEqual([35, null, '1'])
    expect([body.grid.previous, body.grid.next].join()).toMatch(/month=2030-09.*month=2030-11/)
  })

  it('shows a week at a time in a short slot, and this one for a date that is none', async () => {
    const calendar = await place('calendar', { urls: await serve(ics(DAILY)), view: 'month' }, 'middle')
    expect(days((await calendar.data('week=2030-05-13')).events)).toBe('05-12 05-13')
    expect(days((await calendar.data('week=9999-99-99&day=x')).events)).toMatch(/^05-05 .* 05-11$/)
  })

  it('says that an endless rule was cut off', async () => {
    const calendar = await place('calendar', {
      urls: await serve(ics('DTSTART:20300101T000000Z | RRULE:FREQ=SECONDLY')),
    })
    expect(await calendar.html()).toContain('repeats too often')
  })
})

describe('json', () => {
  it('draws the template for its size, sanitised, and passes on nothing else', async () => {
    const [url] = await serve(
      '{"level":"<1","link":"javascript:x()","html":"<img src=x onerror=x()>","unused":"private"}',
    )
    const template =
      '{{#-full}}<b class="figure">{{level}}</b>{{/-full}}{{#-small}}no{{/-small}}<a href="{{link}}">a</a>{{{html}}}<script>x()</script>'
    const data = await (await place('json', { url, template })).data()
    expect(data.html).toMatch(/^<b class="figure">&lt;1<\/b><a>a<\/a><img [^>]*>$/)
    expect(JSON.stringify(data)).not.toMatch(/private|onerror/)
  })

  it('loops over a list at the top', async () => {
    const [url] = await serve('[{"n":1},{"n":2}]')
    expect((await (await place('json', { url, template: '{{#.}}{{n}};{{/.}}' })).data()).html).toBe('1;2;')
  })

  it('offers the names in the answer to site admins only', async () => {
    const [url] = await serve('{"river":{"level":1.4},"boats":[{"name":"Ada"}]}')
    const json = await place('json', { url })
    expect((await json.data('', admin)).names).toEqual([
      { tag: '{{river.level}}', example: '1.4' },
      { tag: '{{#boats}}{{name}}{{/boats}}', example: 'Ada' },
    ])
    expect(await json.html('', admin)).toContain('Ada')
    expect(await json.html('', member)).not.toContain('Ada')
  })

  it('sends its secret, never shows it, and does not send it where a member points the widget', async () => {
    const echo = () =>
      startOrigin((reply, { headers }) => reply.end(JSON.stringify({ key: headers['x-key'] ?? 'none' })))
    const [own, other] = [await echo(), await echo()]
    const json = await place('json', { url: own.url, template: '{{key}}', header: 'X-Key', secret: 'open-sesame' })
    expect((await json.html()) + JSON.stringify(await json.data('', admin))).not.toContain('sesame')
    expect(own.requests.map(({ headers }) => headers['x-key'])).toEqual(['open-sesame'])

    const configure = (options: object) =>
      member.api('POST', '/widgetables/home/edits', {
        layer: 'user',
        edits: [{ op: 'configure', id: json.id, options }],
      })
    expect((await configure({ template: 'mine' })).status).toBe(403)
    expect((await configure({ url: other.url })).status).toBe(200)
    expect((await json.data('', member)).html).toBe('none')
  })

  it('costs one error tile when a template runs away', async () => {
    const [url] = await serve(JSON.stringify({ a: Array(100).fill(1) }))
    const json = await place('json', { url, template: '{{#a}}{{#a}}{{#a}}{{#a}}x{{/a}}{{/a}}{{/a}}{{/a}}' })
    expect(await json.html('', admin)).toMatch(/data-failed.*limit of 200000 steps/s)
  })
})

describe('embed', () => {
  beforeAll(async () => {
    await updateSite(site.store, await admin.viewer(), { embedHosts: 'maps.example' })
  })

  it('frames an allowed host in a sandbox that cannot steer the page', async () => {
    await place('embed', { url: 'https://maps.example/a?b="c"' })
    const { text, headers } = await site.visitor.get('/')
    expect(text).toMatch(/<iframe src="https:\/\/maps.example\/a\?b=%22c%22"[^>]* sandbox="allow-scripts/)
    expect(text).not.toContain('allow-top-navigation')
    expect(headers.get('content-security-policy')).toMatch(/frame-src[^;]*maps\.example/)
  })

  it.each(['maps.example.other.example', 'sub.maps.example', 'maps.example:8443', 'maps.example@other.example'])(
    'refuses %s',
    async (host) => {
      const html = await (await place('embed', { url: `https://${host}/` })).html()
      expect(html).toContain('does not allow embedding')
      expect(html).not.toContain('<iframe')
    },
  )

  it('loads on request if it is set to', async () => {
    const embed = await place('embed', { url: 'https://maps.example/', ask_first: true })
    expect(await embed.html()).not.toContain('<iframe')
    expect((await site.visitor.get((await embed.data()).ask.url)).text).toContain('<iframe')
  })
})
