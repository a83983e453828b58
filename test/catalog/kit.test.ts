import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { says, startOrigin } from '../outside/origin.js'
import type { Client } from '../support/client.js'
import { type Site, startSite, type TestUser } from '../support/site.js'
import { widget } from './folder.js'
import { edit, place } from './placing.js'

const files = {
  ...widget('tally', {
    'default.mustache': `[shared {{shared}}, mine {{mine}}, page {{page}}, linked {{linked}}]
      <a href="{{next}}" data-redraw>next</a><img src="{{this_path}}/a dot.svg" alt="">
      <form method="post" action="{{actions.add}}"><input name="by" value="{{form.values.by}}"></form>`,
    'controller.ts': `import { defineWidget, z } from 'mullion/widget'
      const allowed = (permission) => ({ permission, input: z.object({}), run: () => ({ ran: true }) })
      export default defineWidget({
        async load({ state, params, linked, link }) {
          const page = Number(params.page ?? 1)
          return { shared: (await state.shared()) ?? 0, mine: (await state.personal()) ?? 0, page, linked, next: link({ page: page + 1 }) }
        },
        actions: {
          view: allowed('view'), member: allowed('member'), edit: allowed('edit'),
          add: {
            permission: 'member',
            input: z.object({ by: z.coerce.number().int().default(1) }),
            run: ({ state }, { by }) => state.updateBoth((shared = 0, mine = 0) => [shared + by, mine + by]),
          },
          fill: { ...allowed('member'), run: ({ state }) => state.updateShared(() => 'x'.repeat(1_000_001)) },
          hoard: { ...allowed('member'), run: async ({ state }) => void (await state.updateShared(() => 'x'.repeat(900_000))) },
          crash: { ...allowed('member'), run: ({ state }) => state.updateShared(() => { throw new Error('The cause') }) },
        },
      })`,
    'style.css': 'a { color: red }',
    'client.js': 'export function init() {}',
    'assets/a dot.svg': '<svg/>',
  }),
  ...widget('keyed', {
    'definition.yml':
      'name: Keyed\noptions: [{ name: url, type: url }, { name: key, type: secret }, { name: fail, default: false }]',
    'default.mustache': '[{{length}}] {{echo}} {{this_config.key}} {{widget.options.key}}',
    'client.js': 'export function init() {}',
    'controller.js': `import { z } from 'mullion/widget'
      export function load({ options: { key, fail } }) {
        if (fail) throw new Error('Refused ' + key)
        return { length: key?.length ?? 0, echo: 'sent ' + key }
      }
      export const actions = {
        echo: { permission: 'view', input: z.object({}), run: ({ options }) => ({ notice: options.key }) },
        encode: {
          permission: 'view',
          input: z.object({}),
          run: ({ options: { key }, template }) =>
            ({ [key]: 1, url: encodeURIComponent(key), json: JSON.stringify(key), html: template('<b title="{{.}}">{{.}}</b>', key) }),
        },
        refuse: { permission: 'view', input: z.object({}), run: ({ options, refuse }) => refuse('No ' + options.key) },
      }`,
  }),
  ...widget('throws', { 'controller.js': 'export function load() { throw new Error("The cause") }' }),
  ...widget('hangs', { 'controller.js': 'export const load = () => new Promise(() => {})' }),
  ...widget('endless', { 'default.mustache': '{{>default}}' }),
  ...widget('outer', { 'default.mustache': 'outer {{{widgets.inner}}} {{{widgets.throws}}}' }),
  ...widget('inner', { 'default.mustache': 'inner for {{current_user.username}}', 'style.css': 'b { top: 0 }' }),
  ...widget('host', { 'default.mustache': 'host {{{widgets.tally}}}' }),
  ...widget('waiter', { 'default.mustache': '{{{widgets.fetching}}}' }),
  ...widget('fetching', { 'controller.js': 'export const load = ({ feed, params }) => feed(params.source)' }),
  ...widget('mirror', { 'default.mustache': 'mirror {{{widgets.mirror}}}' }),
  ...widget('broken', { 'definition.yml': 'name: B\n\ticon: x' }),
  ...widget('badge', { 'style.css': 'i { top: 0 }' }),
  'layouts/header.mustache': '<header>{{site.name}} {{{widgets.badge}}}</header>',
}

let site: Site
let admin: TestUser
let jonas: TestUser
let mei: TestUser

beforeAll(async () => {
  site = await startSite({ files, settings: { widgetTimeoutMs: 2000 } })
  admin = await site.user('amara', { admin: true })
  jonas = await site.user('jonas')
  mei = await site.user('mei')
  for (const name of ['choir', 'chess']) await jonas.api('POST', '/groups', { name, title: name })
})
beforeEach(() => edit(admin, { op: 'clear' }))
afterAll(() => site.close())

const at = (id: string, ref = 'home') => `/widgetables/${ref}/widgets/${id}`
const data = async (who: Client, path: string) => (await who.api('GET', `${path}/data`)).body
const act = (who: Client, path: string, name: string, input = {}) => who.api('POST', `${path}/actions/${name}`, input)
const home = async (who: Client = site.visitor) => (await who.get('/')).text
const attribute = (html: string, pattern: RegExp) => pattern.exec(html)?.[1]?.replaceAll('&amp;', '&') ?? ''

describe('actions', () => {
  test('run only for those with the stated permission', async () => {
    const path = at(await place(jonas, 'tally', {}, { ref: 'group:choir', layer: 'group' }), 'group:choir')
    const statuses = (who: Client) =>
      Promise.all(['view', 'member', 'edit'].map(async (name) => (await act(who, path, name)).status))
    expect(await statuses(site.visitor)).toEqual([200, 401, 401])
    expect(await statuses(mei)).toEqual([200, 403, 403])
    await jonas.api('PUT', '/groups/choir/members/mei', { role: 'member' })
    expect(await statuses(mei)).toEqual([200, 200, 403])
    expect(await statuses(jonas)).toEqual([200, 200, 200])
  })

  test('are not found under another name, or on a widget that the caller cannot see', async () => {
    const path = at(await place(admin, 'tally'))
    expect((await act(mei, path, 'constructor')).status).toBe(404)
    const personal = at(await place(jonas, 'tally', {}, { ref: 'dashboard', layer: 'user' }), 'dashboard')
    expect([(await act(mei, personal, 'view')).status, (await act(jonas, personal, 'edit')).status]).toEqual([404, 200])
  })

  test('take a plain form, and show a refused one again with what was typed', async () => {
    await place(admin, 'tally')
    const action = attribute(await home(mei), /action="([^"]*actions\/add)"/)
    const refused = await mei.post(action, { by: '"two"' })
    expect(refused.status).toBe(422)
    expect(refused.text).toMatch(/<html.*role="alert">This must be a number.*value="&quot;two&quot;"/s)
    expect((await mei.post(action, { by: '2' })).location).toMatch(/^\/#widget-/)
    expect(await home(mei)).toContain('[shared 2, mine 2,')
  })
})

test('a link back gives the same widget with and without JavaScript, and leaves its twin alone', async () => {
  const [id] = [await place(admin, 'tally'), await place(admin, 'tally')]
  const { text } = await site.visitor.get(attribute(await home(), /href="([^"]*)" data-redraw/))
  expect(text.match(/page \d, linked \w+/g)).toEqual(['page 2, linked true', 'page 1, linked false'])
  const alone = (await site.visitor.get(`${at(id)}?page=2`)).text
  expect(text).toContain(alone.slice(alone.indexOf('<div class="widget-body"')))
})

describe('state', () => {
  test('loses no simultaneous update, and keeps each viewer their own', async () => {
    const path = at(await place(admin, 'tally'))
    await Promise.all(Array.from({ length: 30 }, (_, index) => act(index % 3 ? mei : jonas, path, 'add')))
    expect(await home(mei)).toContain('[shared 30, mine 20,')
    expect(await home(jonas)).toContain('[shared 30, mine 10,')
    expect(await home()).toContain('[shared 30, mine 0,')
  })

  test('of a default widget is separate in each group', async () => {
    const id = await place(admin, 'tally', {}, { ref: 'group:choir' })
    await act(jonas, at(id, 'group:choir'), 'add', { by: 5 })
    expect([(await data(mei, at(id, 'group:choir'))).shared, (await data(mei, at(id, 'group:chess'))).shared]).toEqual([
      5, 0,
    ])
  })

  test('is read only for the widgets on the page where it is large, and comes back with a removed one', async () => {
    const [kept, removed] = [await place(admin, 'tally'), await place(admin, 'tally')]
    await act(mei, at(removed), 'hoard')
    await edit(admin, { op: 'remove', id: removed })
    const { bytes } = site.store.stats()
    expect((await data(mei, at(kept))).shared).toBe(0)
    expect(site.store.stats().bytes - bytes).toBeLessThan(100_000)
    await edit(admin, { op: 'undo' })
    expect((await data(mei, at(removed))).shared).toHaveLength(900_000)
  })

  test('stays as it was after an update that is too large or throws', async () => {
    const path = at(await place(admin, 'tally'))
    await act(mei, path, 'add')
    expect((await act(mei, path, 'fill')).status).toBe(413)
    const crashed = await act(mei, path, 'crash')
    expect([crashed.status, crashed.text.includes('The cause')]).toEqual([500, false])
    expect((await data(mei, path)).shared).toBe(1)
  })
})

describe('a secret', () => {
  const key = 'hunter2-0123456789'
  const options = { url: 'example.org/a', key }

  test('reaches the controller and nothing else, even when the controller passes it on', async () => {
    const id = await place(admin, 'keyed', options)
    await place(admin, 'keyed', { ...options, fail: true })
    const answers = await Promise.all([
      admin.get('/'),
      admin.get('/?edit=site'),
      ...['?layer=site', '/history?layer=site', '/export?layer=site', `/widgets/${id}/data`].map((path) =>
        admin.api('GET', `/widgetables/home${path}`),
      ),
      act(admin, at(id), 'echo'),
      act(admin, at(id), 'refuse'),
    ])
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200, 200, 200, 422])
    expect(answers[0]?.text).toContain(`[${key.length}] sent ••••`)
    expect(answers.map(({ text }) => text.includes(key))).toEqual(answers.map(() => false))
    expect(JSON.stringify(site.logs)).toContain('Refused ••••')
    expect(JSON.stringify(site.logs)).not.toContain(key)

    const stored = readdirSync(site.folder, { withFileTypes: true }).filter((entry) => entry.isFile())
    const holding = (text: string) => stored.filter(({ name }) => readFileSync(join(site.folder, name)).includes(text))
    expect(holding('example.org/a')).not.toEqual([])
    expect(holding(key)).toEqual([])
  })

  test('is masked as a key, and where it was escaped for an address, JSON or HTML', async () => {
    const id = await place(admin, 'keyed', { ...options, key: 'k3y+/&"<9f2c==' })
    const { body } = await act(admin, at(id), 'encode')
    expect(body).toEqual({ '••••': 1, url: '••••', json: '"••••"', html: '<b title="••••">••••</b>' })
  })

  test('is not passed to a layer or a copy that changes where it is sent', async () => {
    const id = await place(admin, 'keyed', options)
    const elsewhere = { url: 'example.net' }
    await edit(mei, { op: 'configure', id, options: elsewhere }, { layer: 'user' })
    const [copy] = (await edit(jonas, { op: 'duplicate', id }, { layer: 'user' })).added
    await edit(jonas, { op: 'configure', id: copy, options: elsewhere }, { layer: 'user' })
    const lengths = [await data(jonas, at(id)), await data(mei, at(id)), await data(jonas, at(copy))].map(
      ({ length }) => length,
    )
    expect(lengths).toEqual([key.length, 0, 0])
  })
})

describe('assets', () => {
  test('are sent once however many are placed, only if one is, and cached for good', async () => {
    expect(await home()).not.toContain('widgets/tally/')
    for (let count = 0; count < 3; count++) await place(admin, 'tally')
    const urls = [...(await home()).matchAll(/(?:href|src)="(\/assets\/widgets\/tally\/[^"]*)"/g)].map(([, url]) => url)
    const answers = await Promise.all(urls.slice(0, 3).map((url) => site.visitor.get(url ?? '')))
    expect(urls.map((url) => url?.split('.').at(-1))).toEqual(['css', 'js', 'svg', 'svg', 'svg'])
    expect(answers.map(({ headers }) => headers.get('content-type')?.split(';')[0])).toEqual([
      'text/css',
      'text/javascript',
      'image/svg+xml',
    ])
    for (const { headers } of answers) expect(headers.get('cache-control')).toContain('immutable')
  })

  test.each(['controller.ts', 'definition.yml', 'default.mustache'])('never include %s', async (file) => {
    const folder = site.portal.catalog.widgets.get('tally')?.assetsPath
    for (const path of [`widgets/tally/${file}`, `${folder}/${file}`, `${folder}/..%2F${file}`]) {
      expect((await site.visitor.get(`/assets/${path}`)).status).toBe(404)
    }
  })
})

describe('embedding', () => {
  test('draws the inner widget for each viewer, with its style, and survives one that fails', async () => {
    await place(admin, 'outer')
    expect(await home(mei)).toMatch(
      /widgets\/inner\/style-.*outer <section.*inner for mei.*data-name="throws"[^>]*data-failed/s,
    )
    expect(await home(jonas)).toContain('inner for jonas')
  })

  test('follows a link of the inner widget, with and without JavaScript, for the one who asked alone', async () => {
    const id = await place(admin, 'host')
    const next = attribute(await home(), /href="([^"#]*)[^"]*" data-redraw/)
    await edit(admin, { op: 'configure', id, options: { title: 'Not drawn yet' } })
    expect((await site.visitor.get(`/${next}`)).text).toContain('page 2, linked true')
    expect(await home()).toContain('page 1, linked false')
    expect((await site.visitor.get(`/${next.replace('page=2', 'page=3')}`)).text).toContain('page 3,')
    expect((await site.visitor.get(`${at(id)}${next}&_linked=true`)).text).toContain('page 2,')
  })

  test('leaves the outer widget pending while the inner one waits for its source', async () => {
    const query = new URLSearchParams({
      widget: await place(admin, 'waiter'),
      source: (await startOrigin(says(''))).url,
    })
    expect((await site.visitor.get(`/?${query}`)).text).toMatch(/data-name="waiter"[^>]*data-pending/)
  })

  test('does not hold a page back for a slow widget in the header', async () => {
    const slow = await startSite({
      files: { ...files, 'layouts/header.mustache': '{{{widgets.hangs}}}' },
      settings: { patienceMs: 20, widgetTimeoutMs: 2000 },
    })
    onTestFinished(slow.close)
    expect((await slow.visitor.get('/groups')).text).toContain('class="placeholder"')
  })

  test('ends when a widget embeds itself', async () => {
    await place(admin, 'mirror')
    expect((await home()).match(/mirror </g)).toHaveLength(4)
  })

  test("works in the site's own header, on any page", async () => {
    expect((await mei.get('/groups')).text).toMatch(
      /widgets\/badge\/style-.*<header>\w+ <section[^>]*data-name="badge"/s,
    )
  })
})

test.each([
  ['throws', 'The cause'],
  ['hangs', 'no answer within'],
  ['endless', 'default.mustache:1:1'],
  ['broken', 'definition.yml:2:1: This line is indented with a tab.'],
])('the widget "%s" costs one error tile, whose cause only admins see', async (name, cause) => {
  const id = await place(admin, name === 'broken' ? 'badge' : name)
  // It was placed while its files were sound.
  await site.store.write(({ db }) => db.widget.update({ where: { id }, data: { name } }))
  await place(admin, 'note', { text: 'Still here' })
  const [forAdmin, forMember] = await Promise.all([home(admin), home(mei)])
  for (const page of [forAdmin, forMember])
    expect(page.match(/data-failed|Still here/g)).toEqual(['data-failed', 'Still here'])
  expect([forAdmin.includes(cause), forMember.includes(cause)]).toEqual([true, false])
  await edit(admin, { op: 'remove', id })
  expect(await home()).not.toContain('data-failed')
})

test("a typed template's links stay within the sub-path", async () => {
  const linking = widget('linking', {
    'default.mustache': '{{{html}}}',
    'controller.js': `export const load = ({ template }) => ({ html: template('<a href="/groups">typed</a>', {}) })`,
  })
  const below = await startSite({ files: linking, env: { MULLION_URL: 'http://127.0.0.1:{port}/portal' } })
  onTestFinished(below.close)
  await place(await below.user('amara', { admin: true }), 'linking')
  expect((await below.visitor.get('/')).text).toContain('<a href="/portal/groups">typed</a>')
})

test('there is no workbench without --dev', async () => {
  expect((await admin.get('/workbench')).status).toBe(404)
  expect(await home()).not.toContain('reload')
})
