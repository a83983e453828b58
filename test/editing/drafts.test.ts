import { afterAll, beforeAll, describe, expect, test } from 'vitest'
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

const draftOf = (client: TestUser) => hands(client, 'home', { layer: 'site', draft: true })
const anotherAdmin = async () => hands(await newUser(portal, true), 'home', { layer: 'site' })

describe('a draft', () => {
  test('is seen by its author alone, and is published as one step', async () => {
    const { site, a, b } = await fresh(admin)
    const [draft, before] = [draftOf(admin), await site.read()]
    const [id] = await draft.add('left', 'N')
    await draft.edit(move(a, 'left', id), remove(b))
    expect(await draft.sees()).toBe('left: N A; main: C')
    expect(await site.read()).toEqual(before)
    expect(await draftOf(await newUser(portal, true)).sees()).toBe('main: A B C')
    expect((await site.read('/draft')).lines.toSorted()).toEqual([
      'Added “N”.',
      'Moved “A” to the slot “Left”.',
      'Removed “B”.',
    ])

    const published = await ok(site.post('/draft/publish', { requestId: 'publish' }))
    expect([published.revision, published.added]).toEqual([before.revision + 1, [id]])
    expect(await ok(site.post('/draft/publish', { requestId: 'publish' }))).toEqual(published)
    expect(await hands(portal.visitor, 'home').sees()).toBe('left: N A; main: C')
    expect(await refusal(site.get('/draft'))).toBe('404 not_found')
    expect(titles(await site.edit(undo))).toBe('main: A B C')
  })

  test('has its own undo and redo, applies a retry once, and can be discarded', async () => {
    const { site, a } = await fresh(admin)
    const draft = draftOf(admin)
    for (const _ of [1, 2]) await ok(draft.send({ op: 'duplicate', id: a }, { requestId: 'twice' }))
    expect(titles(await draft.edit(undo))).toBe('main: A B C')
    expect(titles(await draft.edit(redo))).toBe('main: A A B C')
    await ok(site.discard())
    expect(await draft.sees()).toBe('main: A B C')
    expect(await refusal(site.post('/draft/publish'))).toBe('404 not_found')
  })

  test('combines with what others publish meanwhile, and asks before it overwrites their option', async () => {
    const { site, a, b, c } = await fresh(admin)
    await draftOf(admin).edit(set(a, { limit: 3 }), move(b, 'left'), set(c, { limit: 3 }))
    await (await anotherAdmin()).edit(set(a, { limit: 4, title: 'X' }), remove(c))
    expect(await draftOf(admin).sees()).toBe('left: B; main: X')

    const { error } = (await site.post('/draft/publish')).body
    expect(error.conflicts).toEqual([{ id: a, option: 'limit', current: 4, yours: 3 }])
    expect(titles(await ok(site.post('/draft/publish', { overwrite: true })))).toBe('left: B; main: X')
    expect((await site.widget(a)).options.limit).toBe(3)
  })

  test("refuses a stale change of the same option, after a second tab's or someone else's", async () => {
    const { a } = await fresh(admin)
    const draft = draftOf(admin)
    const { revision } = await draft.read()
    const first = await ok(draft.send(set(a, { limit: 3 }), { baseRevision: revision }))
    await ok(draft.send(set(a, { title: 'T' }), { baseRevision: revision }))
    const { error } = (await draft.send(set(a, { limit: 4 }), { baseRevision: revision })).body
    expect(error.conflicts).toEqual([{ id: a, option: 'limit', current: 3, yours: 4 }])
    await ok(draft.send(set(a, { limit: 5 }), { baseRevision: first.revision }))

    const seen = await draft.read()
    await (await anotherAdmin()).edit(set(a, { starred_only: true }))
    await ok(draft.send(set(a, { limit: 6 }), { baseRevision: seen.revision }))
    expect(await refusal(draft.send(set(a, { starred_only: false }), { baseRevision: seen.revision }))).toBe(
      '409 conflict',
    )
  })

  test("on a dashboard counts only those who are still the group's members", async () => {
    const [stays, leaves] = [await newUser(portal), await newUser(portal)]
    const group = await newGroup(admin, stays, leaves)
    const layer = hands(admin, 'dashboard', { layer: 'group', group })
    const [id] = await layer.add('main', 'G')
    for (const member of [stays, leaves]) await hands(member, 'dashboard', { layer: 'user' }).edit(fold(id))
    await layer.edit(lock(id, 'fold'))
    await ok(admin.api('DELETE', `/groups/${group}/members/${leaves.username}`))
    await ok(layer.send(lock(id), { draft: true }))
    expect((await layer.read('/draft')).impact).toMatchObject({
      reach: 2,
      effects: [{ kind: 'resumes', id, count: 1 }],
    })
  })
})

describe('history', () => {
  test('says who changed what, newest first, a page at a time', async () => {
    const { site, a, b, c } = await fresh(admin)
    const group = await newGroup(admin)
    await site.edit(set(a, { limit: 2, starred_only: true }), lock(b, 'move', 'option:limit'), audience(c, group))
    await site.edit(fold(a), remove(b), { op: 'layout', rows: [{ kind: 'wide' }] })
    const { entries, next } = await site.read('/history', { limit: 1 })
    expect(entries).toMatchObject([{ author: { username: admin.username }, kind: 'edit', current: true }])
    expect(entries[0].lines.toSorted()).toEqual(['Built a custom layout.', 'Folded “A”.', 'Removed “B”.'])
    expect((await site.read('/history', { limit: 1, before: next })).entries[0].lines.toSorted()).toEqual([
      'Changed “How many” and “Starred only” of “A”.',
      'Locked “B”: moving and “How many”.',
      `Showed “C” only to the members of ${group}.`,
    ])
  })

  test("restores an earlier state as one step, with people's changes still applying", async () => {
    const { site, a, b } = await fresh(admin)
    const user = hands(await newUser(portal), 'home', { layer: 'user' })
    const { revision } = await site.read()
    await user.edit(move(b, 'left'))
    await site.edit(set(a, { title: 'X' }))
    for (let limit = 1; limit <= 35; limit++) await site.edit(set(a, { limit }))
    await site.edit({ op: 'clear' })
    await site.add('main', 'N')
    await ok(site.post(`/history/${revision}/restore`))
    expect(await user.sees()).toBe('left: B; main: A C')
    expect((await user.widget(a)).options.limit).toBe(10)
    expect(titles(await site.edit(undo))).toBe('main: N')
    expect(await refusal(site.post('/history/99999/restore'))).toBe('404 not_found')
  })

  test('does not name a widget that its reader may no longer see', async () => {
    const { site, a } = await fresh(admin)
    const user = hands(await newUser(portal), 'home', { layer: 'user' })
    await user.edit(fold(a))
    await site.edit(audience(a, await newGroup(admin)))
    expect((await user.read('/history')).entries[0].lines).toEqual(['Folded a widget.'])
  })
})

test('on a large site the counts come from another thread, and are the same', async () => {
  const { site, a } = await fresh(admin)
  await portal.store.write(async ({ db }) => {
    await db.$executeRaw`WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 21000)
      INSERT INTO "Owner" ("id", "kind") SELECT 'many' || i, 'user' FROM n`
    await db.$executeRaw`INSERT INTO "Layer" ("id", "widgetableId", "ownerId", "locks")
      SELECT 'home:' || "id", 'home', "id", '[]' FROM "Owner" WHERE "id" LIKE 'many%'`
    await db.$executeRaw`INSERT INTO "WidgetSetting" ("layerId", "widgetId", "folded")
      SELECT "id", ${a}, TRUE FROM "Layer" WHERE "ownerId" LIKE 'many%'`
  })
  await draftOf(admin).edit(lock(a, 'fold', 'options'))
  let threads = 0
  const count = () => threads++
  process.on('worker', count)
  expect((await site.read('/draft')).impact.lines[1]).toBe('The lock on “A” suspends the changes of 21,000 people.')
  expect((await site.read('/usage')).widgets).toContainEqual({ id: a, closed: 0, folded: 21_000, moved: 0 })
  process.off('worker', count)
  expect(threads).toBe(2)
})
