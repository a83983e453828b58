import fc from 'fast-check'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import type { Level } from '../../src/arrangement/types.js'
import { readArrangement } from '../../src/editing/arrangements.js'
import { pruneHistory } from '../../src/editing/prune.js'
import { submitEdits } from '../../src/editing/submit.js'
import { exportLayer } from '../../src/editing/transfer/export.js'
import { importLayer } from '../../src/editing/transfer/import.js'
import { findWidgetable } from '../../src/editing/widgetables.js'
import { localeFor } from '../../src/language/locale.js'
import { Problem } from '../../src/problem.js'
import { editFor, levels, RUNS, throws } from '../arrangement/histories.js'
import { ok } from '../support/ok.js'
import { type Site, startSite, type TestUser } from '../support/site.js'
import { DIALECTS, useDatabases } from '../support/stores.js'
import {
  audience,
  fold,
  fresh,
  hands,
  lock,
  move,
  newGroup,
  newUser,
  refusal,
  remove,
  set,
  titles,
  undo,
} from './hands.js'

const databases = useDatabases()
const DAY = 24 * 3_600_000

describe.each(DIALECTS)('on %s', (dialect) => {
  let portal: Site
  let admin: TestUser
  let daysAgo = 0

  beforeAll(async () => {
    const databaseUrl = dialect === 'postgresql' ? await (await databases.postgres()).createDatabase() : undefined
    portal = await startSite({ settings: { databaseUrl }, clock: () => Date.now() - daysAgo * DAY })
    admin = await newUser(portal, true)
  })
  afterAll(() => portal.close())

  const mine = async (ref = 'home') => hands(await newUser(portal), ref, { layer: 'user' })

  test('9. reading never writes', async () => {
    await fresh(admin)
    const [user, group] = [await newUser(portal), await newGroup(admin)]
    const visit = fc.record({
      client: fc.constantFrom(admin, user, portal.visitor),
      ref: fc.constantFrom('home', 'dashboard', `group:${group}`, `user:${user.username}`),
      path: fc.constantFrom('', '', '/history', '/usage', '/draft', '/export', '/view-as'),
      target: fc.record({ layer: levels, group: fc.constant(group), draft: fc.boolean() }, { requiredKeys: [] }),
    })
    const { writes } = portal.store.stats()
    await fc.assert(
      fc.asyncProperty(visit, async ({ client, ref, path, target }) => {
        expect((await hands(client, ref, target).get(path, { as: 'member' })).status).toBeLessThan(500)
        expect(portal.store.stats().writes).toBe(writes)
      }),
      { ...RUNS, numRuns: 60 },
    )
  })

  test('10. simultaneous edits of different fields all survive, and of one option exactly one does', async () => {
    const { site, ...ids } = await fresh(admin)
    const change = fc.tuple(fc.constantFrom(...Object.values(ids)), fc.constantFrom('title', 'limit', 'folded', 'slot'))
    await fc.assert(
      fc.asyncProperty(fc.array(change, { minLength: 2, maxLength: 8 }), async (changes) => {
        const user = await mine()
        const sent = (field: string, index: number) => ({ title: `T${index}`, limit: 20 + index })[field]
        const answers = await Promise.all(
          changes.map(([id, field], index) => {
            const edit = { folded: fold(id), slot: move(id, 'left') }[field as string]
            return user.send(edit ?? set(id, { [field]: sent(field, index) }), { baseRevision: 0 })
          }),
        )
        const seen = await user.read()
        const widgets = seen.slots.flatMap((slot: { name: string; widgets: object[] }) =>
          slot.widgets.map((widget) => ({ ...widget, slot: slot.name })),
        )
        for (const [index, [id, field]] of changes.entries()) {
          const widget = widgets.find((each: { id: string }) => each.id === id)
          const { status, body } = answers[index] ?? {}
          if (field === 'folded' || field === 'slot')
            expect([status, widget[field]]).toEqual([200, field === 'slot' ? 'left' : true])
          else if (widget.options[field] === sent(field, index)) expect(status).toBe(200)
          else expect(body.error.conflicts).toMatchObject([{ current: widget.options[field] }])
        }
        expect(seen.revision).toBe(answers.filter(({ status }) => status === 200).length)
      }),
      { ...RUNS, numRuns: 12 },
    )
  })

  test('50 simultaneous editors of one layer lose no edit', async () => {
    const { site, a } = await fresh(admin)
    const { revision } = await site.read()
    const editors = await Promise.all(Array.from({ length: 50 }, () => newUser(portal, true)))
    await Promise.all(
      editors.map(async (editor, index) => {
        const layer = hands(editor, 'home', { layer: 'site' })
        const add = { op: 'add', name: 'events', slot: 'main', after: a, options: { title: `N${index}` } }
        const [id] = (await ok(layer.send(add, { baseRevision: revision, requestId: 'add' }))).added
        await ok(layer.send([set(id, { limit: index + 1 }), move(id, 'left', null)], { baseRevision: revision }))
      }),
    )
    const seen = await site.read()
    const limits = seen.slots[0].widgets.map(({ options }: { options: { title: string; limit: number } }) => [
      options.title,
      options.limit,
    ])
    expect(Object.fromEntries(limits)).toEqual(Object.fromEntries(editors.map((_, index) => [`N${index}`, index + 1])))
    expect(seen.revision).toBe(revision + 100)
  })

  test('any edits read back as they were answered, import from their export unchanged, and can all be undone', async () => {
    const { store, catalog } = portal.portal
    const viewer = await admin.viewer()
    const widgetable = await findWidgetable(store, viewer, `group:${await newGroup(admin)}`)
    const read = async (layer: Level) => {
      const { slots, hidden, layout, locks } = await readArrangement(store, catalog, viewer, widgetable, { layer })
      return { slots, hidden, layout, locks }
    }
    const submit = (layer: Level, edit: ReturnType<typeof editFor>) =>
      submitEdits(portal.portal, viewer, widgetable, { layer, edits: [edit] })
    for (const name of ['ours', 'theirs']) await ok(admin.api('POST', '/groups', { name, title: name }))
    await fresh(admin, 'group-default')

    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(levels, throws()), { minLength: 15, maxLength: 25 }), async (steps) => {
        const start = await read('user')
        const done: Level[] = []
        for (const [layer, thrown] of steps) {
          const edit = editFor(await readArrangement(store, catalog, viewer, widgetable, { layer }), thrown, [
            'events',
            'note',
          ])
          const outcome = await submit(layer, edit).catch((error) => void expect(error).toBeInstanceOf(Problem))
          if (!outcome) continue
          done.unshift(layer)
          expect(outcome.arrangement).toMatchObject(await read(layer))
        }
        const layer = done[0] ?? 'site'
        const { text } = await exportLayer(store, catalog, viewer, widgetable, { layer })
        expect(
          (await importLayer(portal.portal, viewer, widgetable, { layer }, text, localeFor('en'))).changes,
        ).toEqual([])
        for (const each of [layer, ...done]) await submit(each, { op: 'undo' })
        expect(await read('user')).toEqual(start)
      }),
      { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 25), endOnFailure: true },
    )
  })

  test('usage counts those who closed, folded or moved each widget', async () => {
    const { site, a, b, c } = await fresh(admin)
    await (await mine()).edit(move(a, 'left'), fold(a), remove(b), fold(c, false))
    await (await mine()).edit(move(a, 'right'), set(c, { limit: 2 }))
    expect((await site.read('/usage')).widgets).toEqual(
      [
        { id: a, closed: 0, folded: 1, moved: 2 },
        { id: b, closed: 1, folded: 0, moved: 0 },
        { id: c, closed: 0, folded: 0, moved: 0 },
      ].sort((x, y) => (x.id < y.id ? -1 : 1)),
    )
    expect(await refusal((await mine()).get('/usage'))).toBe('403 forbidden')
  })

  test("a draft's impact is counted from people's layers", async () => {
    const { site, a, b, c } = await fresh(admin)
    const [d] = await site.add('main', 'D')
    await site.edit(lock(d, 'fold'))
    await (await mine()).edit(move(a, 'left'), fold(b), set(b, { limit: 2 }), set(a, { limit: 2 }), fold(c))
    await (await mine()).edit(move(a, 'right'), remove(a), move(b, 'left'), set(b, { title: 'T' }), {
      op: 'layout',
      layout: 'pair',
    })
    const group = await newGroup(admin, await newUser(portal))
    const staged = [
      move(a, 'left'),
      set(a, { limit: 9 }),
      lock(b, 'fold', 'option:limit'),
      remove(c),
      audience(d, group),
    ]
    await ok(site.send([...staged, { op: 'layout', layout: 'sidebars' }], { draft: true }))

    const { impact } = await site.read('/draft')
    expect(impact.reach).toBe(await portal.store.db.user.count())
    expect(impact.lines.toSorted()).toEqual([
      '1 person changed the same options of “A” and keeps their values.',
      '1 person chose another layout and keeps it.',
      '1 person closed “A” and does not see this change.',
      '1 person has changed “C”. Their changes are kept in case you bring it back.',
      '2 people moved “A” and keep their place.',
      `Reaches ${impact.reach} people.`,
      'The lock on “B” suspends the changes of 1 person.',
      '“D” is shown to 2 people.',
    ])
  })

  test("on profiles, the site's draft counts groups and people, and a group's only its own profile's", async () => {
    const { site, a } = await fresh(admin, 'group-default')
    const viewer = await newUser(portal)
    const [first, second] = [`group:${await newGroup(admin, viewer)}`, `group:${await newGroup(admin)}`]
    for (const ref of [first, second]) await hands(viewer, ref, { layer: 'user' }).edit(move(a, 'left'))
    await (await mine(second)).edit(move(a, 'left'))
    const group = hands(admin, first, { layer: 'group' })
    await group.edit(move(a, 'right'))

    for (const layer of [site, group]) await ok(layer.send(lock(a, 'move'), { draft: true }))
    expect((await site.read('/draft')).impact.lines[1]).toBe(
      'The lock on “A” suspends the changes of 1 group and 2 people.',
    )
    await ok(group.send(lock(undefined, 'all'), { draft: true }))
    expect((await group.read('/draft')).impact.lines).toEqual([
      'Reaches 2 members, and anyone else who opens this profile.',
      'Locking the page suspends the changes of 1 person.',
    ])
  })

  test('history is kept for 90 days, and a deleted widget for as long as history could bring it back', async () => {
    const ref = `group:${await newGroup(admin)}`
    await hands(admin, 'group-default', { layer: 'site' }).edit({ op: 'clear' })
    const [group, user] = [hands(admin, ref, { layer: 'group' }), await mine(ref)]
    daysAgo = 91
    const [old, recent] = await group.add('main', 'Old', 'Recent', 'Kept')
    await user.edit(fold(old), fold(recent))
    await group.edit(remove(old))
    daysAgo = 89
    await group.edit(remove(recent))
    daysAgo = 0
    await pruneHistory(portal.store)

    expect((await group.read('/history')).entries).toMatchObject([{ revision: 3, lines: ['Removed “Recent”.'] }])
    expect(await portal.store.db.widget.count({ where: { id: old } })).toBe(0)
    expect(await refusal(group.post('/history/1/restore'))).toBe('404 not_found')
    expect(titles(await group.edit(undo))).toBe('main: Recent Kept')
    expect((await user.widget(recent)).folded).toBe(true)
  })
})
