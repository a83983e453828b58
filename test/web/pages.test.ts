import { parseFeed } from 'feedsmith'
import sharp from 'sharp'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { routeAt } from '../../src/content/pages/reserved.js'
import type { Client } from '../support/client.js'
import { type Site, startSite, type TestUser } from '../support/site.js'

let site: Site
let amara: TestUser, jonas: TestUser, mei: TestUser, outsider: TestUser
const CHOIR = '/groups/choir'

type Fields = Parameters<Client['post']>[1]

beforeAll(async () => {
  site = await startSite({
    env: {
      MULLION_URL: 'http://127.0.0.1:{port}/portal',
      MULLION_METRICS_TOKEN: 'a token that is long enough to be accepted',
    },
    settings: { dev: true },
    files: {
      'layouts/pages/recipe.mustache':
        '<p>{{page.title}} serves {{page.serves}}{{#page}}{{{icon.star}}}{{/page}}</p>{{#pages.all}}{{#is_active_page}}[{{id}}]{{/is_active_page}}{{/pages.all}}',
    },
  })
  amara = await site.user('amara', { admin: true })
  ;[jonas, mei, outsider] = [await site.user('jonas'), await site.user('mei'), await site.user('omar')]
  await amara.api('POST', '/groups', { name: 'choir', title: 'Choir' })
  for (const name of ['jonas', 'mei']) await amara.api('PUT', `${CHOIR}/members/${name}`, { role: 'member' })
  await amara.post('/pages/-/collections', { title: 'News', pageSize: 2 })
  await amara.post(`${CHOIR}/pages/-/collections`, { title: 'Wiki', visibility: 'members', writers: 'members' })
})
afterAll(() => site.close())

const local = (location: string | null): string => location?.replace('/portal', '') ?? ''
const send = (fields: Fields, client = amara, at = '/pages/-/collections/news') =>
  client.post(`${at}/new`, { intent: 'publish', ...fields })

async function write(fields: Fields & { title: string }, client = amara, at?: string) {
  const { status, location } = await send(fields, client, at)
  expect(status).toBe(303)
  const { id } = await site.store.db.page.findFirstOrThrow({ where: { title: fields.title } })
  return { path: local(location), tools: `${at?.startsWith(CHOIR) ? CHOIR : ''}/pages/-/page/${id}` }
}

async function dataOf(name: string, options: object, query = '', client: Client = site.visitor) {
  const { body } = await amara.api('POST', '/widgetables/home/edits', {
    layer: 'site',
    edits: [{ op: 'add', name, slot: 'main', options }],
  })
  return (await client.api('GET', `/widgetables/home/widgets/${body.added[0]}/data${query}`)).body
}

it("reserves the first part of every one of the app's routes", () => {
  for (const { url } of site.routes.filter(({ url }) => url !== '/*')) {
    const [, kind, rest = url] = /^\/(groups|people)\/:\w+(.*)/.exec(url) ?? []
    const owner = kind === 'groups' ? 'group' : kind ? 'user' : 'site'
    expect(routeAt(owner, rest.replace(/\/$/, '')), url).toBeDefined()
  }
})

describe('a draft', () => {
  it('is in no list, feed, search, count or activity, and only its editors can open it', async () => {
    const { path } = await write({ title: 'Quokka plans', tags: 'quokka', intent: 'draft' })
    for (const place of ['/pages', '/pages/news', '/pages/news/rss.xml', '/pages/-/tags', '/pages/-/search?q=plans']) {
      expect((await amara.get(place)).text, place).not.toMatch(/quokka/i)
    }
    expect(await site.store.db.activity.count({ where: { title: 'Quokka plans' } })).toBe(0)
    expect((await amara.get('/pages/-/drafts')).text).toContain('Quokka plans')
    expect((await mei.get('/pages/-/drafts')).text).not.toContain('Quokka')
    expect(await Promise.all([amara, mei, site.visitor].map(async (one) => (await one.get(path)).status))).toEqual([
      200, 404, 404,
    ])

    const listed = async (client: Client, query: string) =>
      (await client.api('GET', `/pages?${query}`)).text.includes('Quokka')
    expect([await listed(amara, 'drafts=true'), await listed(amara, ''), await listed(mei, 'drafts=true')]).toEqual([
      true,
      false,
      false,
    ])
  })

  it('takes its name from its title once it has one, and then keeps it', async () => {
    const tools = local((await send({ intent: 'draft', body: 'Words' })).location)
    expect((await amara.get(`${tools}/edit`)).text).toContain('value="untitled"')
    await amara.post(`${tools}/edit`, { intent: 'draft', revision: 1, name: 'untitled', title: 'Größe zählt' })
    const { location } = await amara.post(`${tools}/edit`, {
      intent: 'publish',
      revision: 2,
      name: 'größe-zählt',
      title: 'Another',
    })
    expect(location).toBe('/portal/pages/news/gr%C3%B6%C3%9Fe-z%C3%A4hlt')
    expect((await site.visitor.get(local(location))).status).toBe(200)
  })
})

describe('saving', () => {
  it('is refused when it is stale, shows and keeps both texts, and lets either be restored', async () => {
    const { path, tools } = await write({ title: 'Rota', body: 'First text' })
    await amara.post(`${tools}/edit`, { revision: 1, title: 'Rota', body: 'Their text' })
    const refused = await amara.post(`${tools}/edit`, { revision: 1, title: 'Rota', body: 'My text' })
    expect(refused.status).toBe(409)
    expect(refused.text).toMatch(/name="revision" value="2".*Their text.*My text<\/textarea>/s)
    expect((await site.visitor.get(path)).text).toContain('Their text')

    for (const [index, body] of ['My text', 'First text'].entries()) {
      const { id } = await site.store.db.pageRevision.findFirstOrThrow({ where: { body } })
      expect((await amara.get(`${tools}/history?revision=${id}`)).text).toContain(`<p>${body}</p>`)
      expect((await amara.post(`${tools}/history`, { revision: id, current: 1 })).status).toBe(409)
      await amara.post(`${tools}/history`, { revision: id, current: 2 + index })
      expect((await site.visitor.get(path)).text).toContain(body)
    }
    expect((await mei.get(`${tools}/history`)).status).toBe(403)
  })

  it('makes one page of a form that is sent twice', async () => {
    const form = { id: 'aaaabbbbccccdddd', title: 'Twice', name: '' }
    const [first, second] = [await send(form), await send(form)]
    expect([second.status, second.location]).toEqual([303, first.location])
    expect(await site.store.db.page.count({ where: { title: 'Twice' } })).toBe(1)
  })

  it.each([
    [{ metadata: 'a: 1\nb: c: d' }, 422, 'Line 2:'],
    [{ date: '01/02/2024' }, 422, 'Write it as 2030-05-31'],
    [{ permalink: '/Login/' }, 409, 'clashes with Mullion'],
    [{ permalink: '/pages/news' }, 409, 'belongs to the collection news'],
    [{ permalink: '/pages/news/rota.html' }, 409, 'belongs to the page “Rota”'],
    [{ name: 'ROTA' }, 409, 'already a page named'],
    [{ tags: 'x'.repeat(201) }, 422, 'at most 200 characters'],
  ])('is refused for %j, and keeps what was typed', async (fields, status, reason) => {
    const answer = await send({ title: 'Refused', body: 'Kept words', ...fields })
    expect(answer.status).toBe(status)
    expect(answer.text).toContain(reason)
    expect(answer.text).toContain('Kept words</textarea>')
  })

  it('takes front matter that is pasted above the text, and keeps keys through an edit', async () => {
    const body = '---\ntitle: Pasted\ntags: ["a, b"]\nroom: { floor: 2 }\n---\nText'
    await send({ body })
    const { id } = await site.store.db.page.findFirstOrThrow({ where: { title: 'Pasted', body: 'Text' } })
    await amara.post(`/pages/-/page/${id}/edit`, {
      revision: 1,
      title: 'Pasted',
      tags: 'a, b',
      metadata: '{ "room": { "floor": 3 } }',
      body: 'Text',
    })
    expect((await amara.api('GET', '/pages?limit=1')).body.pages[0].metadata).toEqual({
      title: 'Pasted',
      tags: ['a, b'],
      room: { floor: 3 },
    })
  })

  it('redirects every old address, until the page is withdrawn or deleted', async () => {
    const { path, tools } = await write({ title: 'Mover' })
    await amara.post(`${tools}/edit`, { revision: 1, title: 'Mover', permalink: '/first' })
    await amara.post(`${tools}/edit`, { revision: 2, title: 'Mover', permalink: '/100% sure?/' })
    const now = '/portal/100%25%20sure%3F/'
    for (const old of [path, '/first', '/FIRST.html'])
      expect(await site.visitor.get(old)).toMatchObject({ status: 301, location: now })
    expect((await site.visitor.get(local(now))).status).toBe(200)

    await amara.post(`${tools}/edit`, { revision: 3, title: 'Mover', intent: 'draft' })
    expect((await site.visitor.get('/first')).status).toBe(404)
    await amara.post(`${tools}/delete`)
    expect((await amara.get(tools)).status).toBe(404)
  })
})

describe('what a person writes', () => {
  it('is sanitised, and never run as a template', async () => {
    const { path } = await write({
      title: '<i>{{site.name}}</i>',
      tags: '<u>',
      body: '{{current_user.name}} <script>alert(1)</script><a href="javascript:x" onclick="x">a</a> [b](/b)',
    })
    const { text } = await amara.get(path)
    expect(text).toContain('<p>{{current_user.name}} <a>a</a> <a href="/portal/b">b</a></p>')
    expect(text).toContain('&lt;i&gt;{{site.name}}')
    expect(text).not.toMatch(/<[iu]>/)
  })

  it("reaches a site's own layout as page.KEY, and cannot stand in for its HTML", async () => {
    const { path } = await write({
      title: 'Soup',
      metadata: 'layout: recipe\nserves: 4\nicon: { star: "<script>alert(1)</script>" }',
    })
    expect((await site.visitor.get(path)).text).toMatch(/<p>Soup serves 4<\/p>\[news.*soup\]/)
  })
})

describe("a group's wiki", () => {
  const at = `${CHOIR}/pages/-/collections/wiki`

  it('is read and written by its members alone, pictures included', async () => {
    const png = await sharp({ create: { width: 4, height: 4, channels: 3, background: 'red' } })
      .png()
      .toBuffer()
    const { path, tools } = await write(
      { title: 'Songs', tags: 'alto', picture: new File([png], 'our [hall].png') },
      jonas,
      at,
    )
    expect(path).toBe(`${CHOIR}/pages/wiki/songs`)
    const [, picture = ''] = /<img alt="our hall" src="\/portal([^"]+)"/.exec((await mei.get(path)).text) ?? []

    for (const place of [
      path,
      picture,
      `${CHOIR}/pages/wiki`,
      `${CHOIR}/pages/-/tags/alto`,
      `${tools}/edit`,
      `${at}/new`,
    ]) {
      expect([(await mei.get(place)).status, (await outsider.get(place)).status], place).toEqual([200, 404])
    }
    expect((await mei.get(`${CHOIR}/pages/wiki/rss.xml`)).status).toBe(404)
    expect((await outsider.get(`${CHOIR}/pages/-/search?q=alto`)).text).not.toContain('Songs')
    expect((await outsider.api('GET', '/pages?owner=group:choir')).body).toEqual({ pages: [] })
    expect((await amara.get(tools.replace(CHOIR, ''))).status).toBe(404)

    expect((await mei.post(`${tools}/edit`, { revision: 1, title: 'Songs', body: 'More' })).status).toBe(303)
    for (const [place, fields] of [
      [`${tools}/delete`],
      [`${tools}/edit`, { revision: 2, intent: 'draft' }],
      [at],
      [`${at}/delete`],
    ] as const) {
      expect((await mei.post(place, fields)).status, place).toBe(403)
    }
  })

  it("keeps one member's draft from another", async () => {
    const { path } = await write({ title: 'Solo', intent: 'draft' }, jonas, at)
    expect(await Promise.all([jonas, amara, mei].map(async (one) => (await one.get(path)).status))).toEqual([
      200, 200, 404,
    ])
    expect((await mei.get(`${CHOIR}/pages/-/drafts`)).text).not.toContain('Solo')
  })

  it('opens its activity along with itself', async () => {
    const visibilities = async () =>
      new Set((await site.store.db.activity.findMany({ where: { title: 'Songs' } })).map((entry) => entry.visibility))
    expect(await visibilities()).toEqual(new Set(['members']))
    await amara.post(at, { visibility: 'public', layout: 'handbook' })
    expect(await visibilities()).toEqual(new Set(['public']))
    expect((await site.visitor.get(`${CHOIR}/pages/wiki/songs`)).text).toContain('handbook-contents')
  })
})

it('lists an empty collection only to those who can write in it', async () => {
  await amara.post('/pages/-/collections', { title: 'Plans' })
  expect((await amara.get('/pages')).text).toContain('Plans')
  expect((await mei.get('/pages')).text).not.toContain('Plans')
})

it('keeps a collection closed when another admin saves a form that was open before', async () => {
  const at = '/pages/-/collections/minutes'
  await amara.post('/pages/-/collections', { title: 'Minutes' })
  const [, shown = ''] = /name="shown" value="([^"]*)"/.exec((await amara.get(at)).text) ?? []
  await amara.post(at, { visibility: 'signed_in' })
  expect((await amara.post(at, { shown, title: 'Records', visibility: 'public' })).status).toBe(303)
  expect((await site.visitor.get('/pages/minutes')).status).toBe(404)
  expect((await amara.get('/pages/minutes')).text).toContain('Records')
})

it('gives every tag an index, whatever its characters', async () => {
  const { path } = await write({ title: 'Odd tags', tags: '100%, a%25b, end/, /, .., ?x, İ' })
  const links = (await site.visitor.get(path)).text.match(/\/pages\/-\/tags\/[^"]+/g) ?? []
  expect(links).toHaveLength(7)
  for (const link of links) expect((await site.visitor.get(link)).text, link).toContain('Odd tags')
})

describe('a blog', () => {
  const at = '/pages/-/collections/blog'
  beforeAll(async () => {
    await amara.post('/pages/-/collections', {
      title: 'Blog',
      pageSize: 2,
      scaffold: '---\ntags: [diary]\n---\nDear reader,',
    })
    for (const day of [1, 2, 3]) {
      await write(
        {
          title: `Day ${day} & night`,
          date: `2024-05-0${day} 10:00 +0200`,
          tags: 'C++ #1',
          categories: 'code/android',
          body: `[Zebra ${day}](/z)\u0008`,
        },
        amara,
        at,
      )
    }
  })

  it('starts a new page from its scaffold', async () => {
    expect((await amara.get(`${at}/new`)).text).toMatch(/Dear reader,<\/textarea>.*value="diary"/s)
    expect((await amara.post(at, { scaffold: '---\na: b: c\n---' })).text).toContain('Line 2:')
    expect((await amara.post(at, { layout: 'nope' })).text).toContain('no layout named nope')
    expect((await mei.get(`${at}/new`)).status).toBe(403)
  })

  it.each([
    ['/pages/blog', ['3', '2']],
    ['/pages/blog?page=2', ['1']],
    ['/pages/blog?page=x&from=y', ['3', '2']],
    ['/pages/-/tags/c%2B%2B%20%231', ['3', '2', '1']],
    ['/pages/-/categories/code/android?collection=blog&page=2', ['1']],
    ['/pages/-/search?q=ZEBRA', ['3', '2', '1']],
  ])('lists at %s', async (path, days) => {
    expect((await site.visitor.get(path)).text.match(/(?<=><bdi>Day )\d/g)).toEqual(days)
  })

  it('has a feed with whole links', async () => {
    const { text } = await site.visitor.get('/pages/blog/rss.xml')
    const { feed } = parseFeed(text)
    expect(feed).toHaveProperty('items.length', 3)
    expect(feed).toHaveProperty(
      'items.0',
      expect.objectContaining({
        title: 'Day 3 & night',
        link: `${site.url}/pages/blog/day-3-night`,
        pubDate: 'Fri, 03 May 2024 08:00:00 GMT',
      }),
    )
    expect(text).toContain(`${site.url}/z`)
    expect(text).not.toContain('\u0008')
  })

  it('is paged through in the API', async () => {
    const first = (await site.visitor.api('GET', '/pages?collection=blog&limit=2')).body
    const second = (await site.visitor.api('GET', `/pages?collection=blog&limit=2&after=${first.next}`)).body
    expect(second).toMatchObject({
      pages: [{ source: null, date: '2024-05-01', tags: ['C++ #1'], categories: ['code/android'], draft: false }],
    })
    expect([first.pages.length, second.next]).toEqual([2, undefined])
    expect((await amara.api('GET', '/pages?owner=choir')).status).toBe(422)
  })

  it('feeds the four widgets', async () => {
    expect(
      await dataOf('page_list', { collection: 'Blog', author: '@Amara', order: 'oldest', limit: 2 }, '?page=2'),
    ).toMatchObject({
      items: [{ title: 'Day 3 & night', excerpt: expect.stringContaining('Zebra 3'), byline: { name: 'amara' } }],
      pager: { position: '2 of 2', next_url: null },
      new_url: null,
    })
    expect(await dataOf('page', { page: `${site.url}/pages/blog/day-1-night` })).toMatchObject({
      shown: { title: 'Day 1 & night', change_url: null },
    })
    expect(await dataOf('page', { page: 'news/quokka-plans' }, '', amara)).toMatchObject({ shown: null })
    expect(await dataOf('tags', { kind: 'categories' })).toMatchObject({ terms: [{ name: 'code/android', count: 3 }] })
    expect(await dataOf('search', { limit: 1 }, '?q=zebra')).toMatchObject({
      results: [{ title: 'Day 3 & night' }],
      all_url: '/portal/pages/-/search?q=zebra',
    })
  })
})
