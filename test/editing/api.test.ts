import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { countPlaced } from '../../src/editing/placed.js'
import { placeStarterWidgets } from '../../src/editing/starter.js'
import { previewImport } from '../../src/editing/transfer/import.js'
import { findWidgetable } from '../../src/editing/widgetables.js'
import { localeFor } from '../../src/language/locale.js'
import { ok } from '../support/ok.js'
import { type Site, startSite, type TestUser } from '../support/site.js'
import {
  audience,
  fold,
  fresh,
  hands,
  lock,
  move,
  newGroup,
  newUser,
  redo,
  refusal,
  remove,
  set,
  titles,
  undo,
} from './hands.js'

let portal: Site
let admin: TestUser

beforeAll(async () => {
  portal = await startSite()
  admin = await newUser(portal, true)
})
afterAll(() => portal.close())

test('a new site gets every starter widget once, however many processes start, and never again', async () => {
  await Promise.all([placeStarterWidgets(portal.portal), placeStarterWidgets(portal.portal)])
  for (const ref of ['home', 'dashboard', 'group-default', 'user-default']) {
    const viewer = await admin.viewer()
    const file = readFileSync(`layouts/starter/${ref}.yml`)
    const widgetable = await findWidgetable(portal.store, viewer, ref)
    const again = await previewImport(portal.portal, viewer, widgetable, { layer: 'site' }, file, localeFor('en'))
    expect([again.arrangement.revision, again.added]).toEqual([1, []])
  }
  const site = hands(admin, 'home', { layer: 'site' })
  await site.edit({ op: 'clear' })
  await placeStarterWidgets(portal.portal)
  expect(await site.sees()).toBe('')
  expect(await countPlaced(portal.store, 'members')).toBe(1)
})

test('an arrangement has the documented shape', async () => {
  const { a, b } = await fresh(admin)
  const user = hands(await newUser(portal), 'home', { layer: 'user' })
  const { revision, layout, slots, hidden, added } = await user.edit(set(a, { limit: 5 }), move(a, 'left'), remove(b))
  expect({ revision, layout, added }).toEqual({ revision: 1, layout: 'columns', added: [] })
  expect(hidden).toMatchObject([{ id: b, name: 'events', options: { title: 'B' } }])
  const options = { title: 'A', limit: 5, starred_only: false }
  expect(slots[0]).toMatchObject({
    name: 'left',
    size: 'tall',
    widgets: [{ id: a, options, folded: false, from: 'site', changed: ['position', 'option:limit'], locks: [] }],
  })
})

test('each layer is for those who run it', async () => {
  const [owner, member] = [await newUser(portal), await newUser(portal)]
  const group = await newGroup(owner, member)
  const cases: [string, Record<string, string | boolean>, string][] = [
    ['home', { layer: 'site' }, '200 403 403 401'],
    ['home', { layer: 'user' }, '200 200 200 401'],
    ['home', { layer: 'group' }, '422 422 422 401'],
    ['home', { layer: 'user', draft: true }, '422 422 422 401'],
    ['dashboard', { layer: 'group', group }, '200 200 403 401'],
    ['dashboard', { layer: 'group' }, '422 422 422 401'],
    [`group:${group.toUpperCase()}`, { layer: 'group' }, '200 200 403 401'],
    [`group:${group}`, { layer: 'site' }, '200 403 403 401'],
    [`user:${owner.username}`, { layer: 'user' }, '403 200 403 401'],
    ['group-default', { layer: 'site' }, '200 403 403 401'],
    ['group:nobody', { layer: 'user' }, '404 404 404 404'],
  ]
  for (const [ref, target, expected] of cases) {
    const people = [admin, owner, member, portal.visitor].map((client) => hands(client, ref, target))
    for (const ask of [
      (each: (typeof people)[0]) => each.get(),
      (each: (typeof people)[0]) => each.get('/export'),
      (each: (typeof people)[0]) => each.send({ op: 'reset' }),
    ]) {
      const statuses = await Promise.all(people.map(async (each) => (await ask(each)).status))
      expect(statuses.join(' '), `${ref} ${JSON.stringify(target)}`).toBe(expected)
    }
  }
})

test('a refusal names the edit and the field at fault, and nothing changes', async () => {
  const { site, a, b } = await fresh(admin)
  const before = await site.read()
  const { status, body } = await site.send([remove(a), set(b, { limit: 'many' })])
  expect([status, body.error.edit, Object.keys(body.error.fields)]).toEqual([422, 1, ['options.limit']])
  expect((await site.send({ op: 'paint' })).body.error.fields).toEqual({ 'edits.0.op': 'There is no such edit.' })
  expect((await site.send({ op: 'add', name: 'evnts', slot: 'main' })).body.error.message).toContain('“events”?')
  expect(await site.read()).toEqual(before)
})

test('a layer holds 200 widgets and a million characters', async () => {
  const user = hands(await newUser(portal), 'dashboard', { layer: 'user' })
  const note = (text = '') => ({ op: 'add', name: 'note', slot: 'main', options: { text } })
  expect((await user.edit(...Array(200).fill(note()))).may.add).toBe(false)
  expect((await user.send(note())).body.error.message).toContain('room for 200 widgets')

  const [id] = (await user.edit({ op: 'clear' }, note('x'.repeat(100_000)))).added
  await user.edit(...Array(9).fill({ op: 'duplicate', id }))
  expect((await user.send(note('x'))).body.error.message).toContain('1,000,000 characters')
})

test('a retried request is applied once, even while the first is under way', async () => {
  const { site } = await fresh(admin)
  const request = (edit: object, requestId: string) => ok(site.send(edit, { requestId }))
  const add = { op: 'add', name: 'events', slot: 'left', options: { title: 'N' } }
  const [first, second] = await Promise.all([request(add, 'one'), request(add, 'one')])
  expect(second).toEqual(first)
  await request(undo, 'two')
  expect(titles(await request(undo, 'two'))).toBe('main: A B C')
})

test('a stale change of the same option is refused with both values, and can be sent again', async () => {
  const { site, a } = await fresh(admin)
  const { revision } = await site.read()
  await hands(await newUser(portal, true), 'home', { layer: 'site' }).edit(set(a, { limit: 7 }))
  const { error } = (await site.send(set(a, { limit: 8, title: 'T' }), { baseRevision: revision })).body
  expect(error).toMatchObject({ code: 'conflict', conflicts: [{ id: a, option: 'limit', current: 7, yours: 8 }] })
  await ok(site.send(set(a, { limit: 8 }), { baseRevision: error.revision }))
  expect((await site.widget(a)).options).toMatchObject({ title: 'A', limit: 8 })
})

test("undo and redo walk through the caller's own requests only", async () => {
  const { site, a, b, c } = await fresh(admin)
  const other = hands(await newUser(portal, true), 'home', { layer: 'site' })
  await other.edit(move(a, 'left'), remove(b))
  await other.edit(set(a, { title: 'X' }))
  await site.edit(move(c, 'right'))
  expect(titles(await other.edit(undo))).toBe('left: A; right: C')
  expect(titles(await other.edit(undo))).toBe('right: C; main: A B')
  expect(await refusal(other.send(undo))).toBe('409 conflict')
  expect(titles(await other.edit(redo))).toBe('left: A; right: C')
  await other.edit(fold(a))
  expect(await refusal(other.send(redo))).toBe('409 conflict')
})

describe("a group's widgets on the dashboard", () => {
  test('come and go with membership, and what a member did with them waits', async () => {
    await fresh(admin, 'dashboard')
    const [owner, member] = [await newUser(portal), await newUser(portal)]
    const group = await newGroup(owner, member)
    const [id] = await hands(owner, 'dashboard', { layer: 'group', group }).add('main', 'G')
    const user = hands(member, 'dashboard', { layer: 'user' })
    expect(await user.sees()).toBe('main: A B C G')
    await user.edit(move(id, 'left'))
    await ok(owner.api('DELETE', `/groups/${group}/members/${member.username}`))
    expect(await user.sees()).toBe('main: A B C')
    await ok(owner.api('PUT', `/groups/${group}/members/${member.username}`, { role: 'member' }))
    expect(await user.sees()).toBe('left: G; main: A B C')

    await user.edit({ op: 'clear' })
    await ok(owner.api('DELETE', `/groups/${group}`))
    expect(titles(await user.edit(undo))).toBe('main: A B C')
  })

  test("have no say over the site's widgets or the layout", async () => {
    const { a } = await fresh(admin, 'dashboard')
    const layer = hands(admin, 'dashboard', { layer: 'group', group: await newGroup(admin) })
    for (const edit of [
      remove(a),
      move(a, 'left'),
      lock(a, 'move'),
      lock(undefined, 'all'),
      { op: 'layout', layout: 'pair' },
    ]) {
      expect(await refusal(layer.send(edit))).toBe('403 forbidden')
    }
  })
})

describe('view as', () => {
  test("shows what a visitor or a member of chosen groups gets, and nobody's own widgets", async () => {
    const { site, a, b } = await fresh(admin)
    const group = await newGroup(admin)
    await site.edit({ op: 'audience', id: a, audience: 'signed_in' }, audience(b, group))
    await hands(admin, 'home', { layer: 'user' }).add('left', 'Mine')
    const seen = async (persona: object) => titles(await site.read('/view-as', persona))
    expect(await seen({ as: 'visitor' })).toBe('main: C')
    expect(await seen({ as: 'member' })).toBe('main: A C')
    expect(await seen({ as: 'member', groups: group })).toBe('main: A B C')
  })

  test("does not open another group's widgets to a group's admin", async () => {
    const owner = await newUser(portal)
    const layer = hands(owner, 'dashboard', { layer: 'group', group: await newGroup(owner) })
    expect(await refusal(layer.get('/view-as', { as: 'member', groups: await newGroup(admin) }))).toBe('403 forbidden')
    expect((await layer.read('/view-as', { as: 'visitor' })).admitted).toBe(false)
  })
})

test('a secret is in no answer, and in the database only sealed', async () => {
  const { site } = await fresh(admin)
  const options = { url: 'https://api.example/', secret: 'hunter2-hunter2' }
  const { added, revision } = await site.edit({ op: 'add', name: 'json', slot: 'main', options })
  const answers = [
    await site.send(set(added[0], { secret: 'hunter3-hunter3' })),
    await site.send(set(added[0], { secret: 'hunter4-hunter4' }), { baseRevision: revision }),
    await site.send(set(added[0], { secret: 'hunter5-hunter5' }), { draft: true }),
    ...(await Promise.all(['', '/history', '/export', '/draft'].map((path) => site.get(path)))),
    await site.get('/view-as', { as: 'visitor' }),
    await hands(portal.visitor, 'home').get(),
  ]
  expect(answers.map(({ status }) => status).join(' ')).toBe('200 409 200 200 200 200 200 200 200')
  expect(answers.map(({ text }) => text).join()).not.toMatch(/hunter|sealed/)

  const { widget, revision: revisions, draft } = portal.store.db
  const stored = JSON.stringify([await widget.findMany(), await revisions.findMany(), await draft.findMany()])
  expect([stored.includes('hunter'), stored.includes('sealed')]).toEqual([false, true])
})

test("the activity notes a default's widgets, never more widely than their audience, and nobody's own", async () => {
  const { site, a } = await fresh(admin)
  const noted = (subjectId: string) =>
    portal.store.db.activity.findMany({ where: { subjectId }, select: { verb: true, title: true, visibility: true } })
  await site.edit(move(a, 'left'))
  expect(await noted(a)).toEqual([{ verb: 'added', title: 'A', visibility: 'public' }])
  await site.edit(audience(a, await newGroup(admin)))
  expect(await noted(a)).toEqual([{ verb: 'added', title: 'A', visibility: 'admins' }])
  const [own] = await hands(admin, 'home', { layer: 'user' }).add('main', 'Mine')
  expect(await noted(own)).toEqual([])
})

describe('cost', () => {
  const queries = async (work: () => Promise<unknown>) => {
    const before = portal.store.stats().queries
    await work()
    return portal.store.stats().queries - before
  }

  test("a person's edit is three statements, and nobody else's next view makes a query", async () => {
    const { a } = await fresh(admin)
    const user = hands(await newUser(portal), 'home', { layer: 'user' })
    const other = hands(await newUser(portal), 'home')
    await Promise.all([user.read(), other.read()])
    expect(await queries(() => user.edit(move(a, 'left')))).toBe(3)
    expect(await queries(() => other.read())).toBe(0)
    expect(await queries(() => user.read())).toBe(1)
  })

  test('a changed default costs the next view one query, for 12 widgets as for 60', async () => {
    const user = hands(await newUser(portal), 'home')
    await user.read()
    for (const more of [9, 57]) {
      const { site } = await fresh(admin)
      await site.add('left', ...Array<string>(more).fill('N'))
      expect(await queries(() => user.read())).toBe(1)
    }
  })
})
