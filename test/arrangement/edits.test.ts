import { describe, expect, test } from 'vitest'
import { applyEdits } from '../../src/arrangement/apply.js'
import { applyChanges, diff, invert } from '../../src/arrangement/changes.js'
import { type Edit, editSchema } from '../../src/arrangement/edits.js'
import { explain } from '../../src/arrangement/explain.js'
import { planOf } from '../../src/arrangement/layouts.js'
import type { Level } from '../../src/arrangement/types.js'
import { reverse, reversibleSteps } from '../../src/arrangement/undo.js'
import { explain as inWords, localeFor } from '../../src/language/locale.js'
import { Problem } from '../../src/problem.js'
import { define, edit, newWorld, RULES, shown, stackOf, view, viewpointAt, type World } from './world.js'

type Step = [Level, Edit, ...newIds: string[]]

const left = 'left_sidebar'
const start = edit(newWorld(), 'site', Array(3).fill({ op: 'add', name: 'any', slot: left }), 'A', 'B', 'C')
const run = (steps: Step[], from = start) => steps.reduce((world, step) => edit(world, ...step), from)

/** A user's page in a line: `*` is pinned, `^` is folded, and the options that were set are in brackets. */
function picture(world: World): string {
  const describeWidget = ({ id, pinned, folded, options }: ReturnType<typeof view>['hidden'][number]) => {
    const set = Object.entries(options).filter(([, value]) => value !== '' && value !== 10)
    return `${id}${pinned ? '*' : ''}${folded ? '^' : ''}${set.length > 0 ? `(${set.map((pair) => pair.join('='))})` : ''}`
  }
  const { slots, hidden } = view(world)
  return [...slots, { name: 'closed', widgets: hidden }]
    .filter(({ widgets }) => widgets.length > 0)
    .map(({ name, widgets }) => `${name.replace('_sidebar', '')}: ${widgets.map(describeWidget).join(' ')}`)
    .join('; ')
}

const move = (id: string, slot: string, after?: string | null): Edit => ({ op: 'move', id, slot, after })
const add = (slot: string, after?: string | null, name = 'any'): Edit => ({ op: 'add', name, slot, after })
const set = (id: string, options: Record<string, unknown>): Edit => ({ op: 'configure', id, options })
const lock = (id: string | undefined, ...locks: string[]): Edit => ({ op: 'lock', id, locks })
const fold = (id: string, folded = true): Edit => ({ op: 'fold', id, folded })
const remove = (id: string): Edit => ({ op: 'remove', id })
const layout = (name: string | null): Edit => ({ op: 'layout', layout: name })
const withToken: Step = ['site', set('A', { url: 'https://a.example/', token: 't' })]

// biome-ignore format: one case a line
const CASES: [behaviour: string, steps: Step[], expected: string][] = [
  ['add goes last', [['user', add(left), 'N']], 'left: A B C N'],
  ['add goes first after null', [['user', add(left, null), 'N']], 'left: N A B C'],
  ['add goes after a widget', [['group', add(left, 'A'), 'N']], 'left: A N B C'],
  ['add takes options', [['user', { op: 'add', name: 'any', slot: 'main', options: { limit: '5', text: ' x ' } }, 'N']], 'left: A B C; main: N(limit=5,text=x)'],
  ['main takes a widget of any size', [['user', add('main', null, 'glance'), 'N']], 'left: A B C; main: N'],
  ['move within a slot', [['user', move('A', left, 'B')]], 'left: B A C'],
  ['move to another slot', [['user', move('B', 'main')]], 'left: A C; main: B'],
  ['a drop behind the last widget stays last', [['user', move('A', left, 'C')], ['site', add(left), 'N']], 'left: B C N A'],
  ['a drop behind what one put first stays with it', [['user', move('A', 'main', null)], ['user', move('B', 'main', 'A')], ['site', add('main', null), 'N']], 'left: C; main: A B N'],
  ["a user's first is ahead of a group's", [['user', move('C', left, null)], ['group', move('B', left, null)]], 'left: C B A'],
  ['a placed widget stays when its neighbour leaves', [['user', add(left, 'A'), 'N'], ['site', move('A', 'main')]], 'left: N B C; main: A'],
  ['configure sets only what is given', [['site', set('A', { limit: 3 })], ['user', set('A', { title: 'T' })]], 'left: A(title=T,limit=3) B C'],
  ['configure with null inherits again', [['site', set('A', { limit: 3 })], ['user', set('A', { limit: 4 })], ['user', set('A', { limit: null })]], 'left: A(limit=3) B C'],
  ['a group may change what a viewer may not', [['group', set('A', { text: 'x' })]], 'left: A(text=x) B C'],
  ['fold', [['user', fold('B')]], 'left: A B^ C'],
  ['unfold over a folded default', [['site', fold('B')], ['user', fold('B', false)]], 'left: A B C'],
  ['remove deletes an own widget', [['site', remove('B')]], 'left: A C'],
  ['remove closes an inherited widget', [['user', remove('B')]], 'left: A C; closed: B'],
  ['what a group closes is gone for those above', [['user', remove('B')], ['group', remove('B')]], 'left: A C'],
  ['restore brings it back as it was', [['user', move('B', 'main')], ['user', remove('B')], ['user', { op: 'restore', id: 'B' }]], 'left: A C; main: B'],
  ['duplicate follows its original', [['site', set('A', { text: 'x' })], ['user', fold('A')], ['user', { op: 'duplicate', id: 'A' }, 'N']], 'left: A^(text=x) N^(text=x) B C'],
  ["duplicate leaves out the site admins' options", [['site', set('A', { template: 'x' })], ['user', { op: 'duplicate', id: 'A' }, 'N']], 'left: A(template=x) N B C'],
  ['layout moves widgets to the nearest slot', [['user', layout('columns')]], 'left: A B C'],
  ['layout falls back to main, behind what is there', [['site', add('main'), 'M'], ['site', add(left, null, 'list'), 'L'], ['user', layout('banner')]], 'top: A B C; main: M L'],
  ['layout null follows the default', [['user', layout('banner')], ['user', layout(null)]], 'left: A B C'],
  ['layout from rows', [['user', { op: 'layout', rows: [{ kind: 'wide' }, { kind: 'wide' }], sidebars: 'left' }], ['user', move('A', 'middle')]], 'middle: A; left: B C'],
  ['a named row takes its widgets along', [['user', { op: 'layout', rows: [{ kind: 'wide' }, { kind: 'wide' }], sidebars: 'left' }], ['user', move('A', 'top')], ['user', move('B', 'middle')], ['user', { op: 'layout', rows: [{ kind: 'wide', slots: ['middle'] }, { kind: 'wide', slots: ['top'] }], sidebars: 'left' }]], 'middle: B; top: A; left: C'],
  ['a pin leads', [['site', lock('C', 'move')]], 'left: C* A B'],
  ["the site's pin leads the group's", [['group', lock('A', 'move')], ['site', lock('C', 'move')]], 'left: C* A* B'],
  ['a group pins where it put a widget', [['user', move('A', 'right_sidebar')], ['group', move('A', 'main')], ['group', lock('A', 'move')]], 'left: B C; main: A*'],
  ['a lock on one option leaves the others', [['user', set('A', { title: 'T', limit: 4 })], ['site', lock('A', 'option:limit')]], 'left: A(title=T) B C'],
  ['a lock does not bind the layer that set it', [['site', lock('A', 'move', 'options')], ['site', move('A', 'main')]], 'left: B C; main: A*'],
  ['locks are replaced, not added to', [['user', fold('A')], ['site', lock('A', 'fold')], ['site', lock('A', 'move')]], 'left: A*^ B C'],
  ['the layout lock', [['user', layout('banner')], ['group', lock(undefined, 'layout')]], 'left: A B C'],
  ['the lock on all suspends own widgets too', [['group', add('main'), 'G'], ['user', add('main'), 'N'], ['site', lock(undefined, 'all')]], 'left: A B C'],
  ['an audience that one is in', [['site', { op: 'audience', id: 'A', audience: { groups: ['theirs', 'ours'] } }]], 'left: A B C'],
  ['an audience that one is not in', [['user', remove('A')], ['site', { op: 'audience', id: 'A', audience: { groups: ['theirs'] } }]], 'left: B C'],
  ['reset of one widget', [['user', move('A', 'main')], ['user', fold('A')], ['user', fold('B')], ['user', { op: 'reset', id: 'A' }]], 'left: A B^ C'],
  ['reset of one field', [['user', move('A', 'main')], ['user', fold('A')], ['user', { op: 'reset', id: 'A', fields: ['position'] }]], 'left: A^ B C'],
  ['reset of everything keeps own widgets', [['user', add('main'), 'N'], ['user', remove('A')], ['user', layout('banner')], ['user', { op: 'reset' }]], 'left: A B C; main: N'],
  ['clear', [['group', add('main'), 'N'], ['group', remove('A')], ['group', layout('banner')], ['group', lock(undefined, 'all')], ['group', { op: 'clear' }]], 'left: A B C'],
  ['a secret reaches a layer that leaves its address alone', [withToken, ['user', set('A', { limit: 2 })]], 'left: A(limit=2,url=https://a.example/,token=sealed t) B C'],
  ['a secret does not reach a layer that changes its address', [withToken, ['user', set('A', { url: 'https://b.example/' })]], 'left: A(url=https://b.example/) B C'],
  ["a user's secret does not follow the site's change of address", [['site', set('A', { url: 'https://a.example/' })], ['user', set('A', { token: 'u' })], ['site', set('A', { url: 'https://b.example/' })]], 'left: A(url=https://b.example/) B C'],
  ["a secret follows its own layer's change of address", [withToken, ['site', set('A', { url: 'https://b.example/' })]], 'left: A(url=https://b.example/,token=sealed t) B C'],
  ['a secret is not copied into another layer', [withToken, ['user', { op: 'duplicate', id: 'A' }, 'N'], ['site', remove('A')]], 'left: N(url=https://a.example/) B C'],
  ['a copy loses its secret with its address', [withToken, ['site', { op: 'duplicate', id: 'A' }, 'N'], ['site', remove('A')], ['site', set('N', { url: 'https://b.example/' })]], 'left: N(url=https://b.example/) B C'],
  ['an empty secret clears it', [withToken, ['site', set('A', { token: '' })]], 'left: A(url=https://a.example/) B C'],
]

test.each(CASES)('%s', (_, steps, expected) => {
  const [level, last, ...names] = steps.at(-1) as Step
  const before = run(steps.slice(0, -1))
  const after = edit(before, level, editSchema.parse(JSON.parse(JSON.stringify(last))), ...names)
  expect(picture(after)).toBe(expected)

  const changes = JSON.parse(JSON.stringify(diff(before[level], after[level])))
  expect(applyChanges(before[level], changes)).toStrictEqual(after[level])
  expect(reverse(after[level], changes, 'undo')).toStrictEqual(before[level])
  expect(reverse(before[level], invert(changes), 'redo')).toStrictEqual(after[level])
})

// biome-ignore format: one case a line
const REFUSALS: [steps: Step[], code: string, field: string | undefined, message: string][] = [
  [[['user', add(left, null, 'nope')]], 'invalid', 'name', 'no widget called “nope”'],
  [[['user', add('main', null, 'site_only')]], 'invalid', 'name', 'cannot be placed on a group’s page'],
  [[['user', add('top')]], 'invalid', 'slot', 'Its slots are: left_sidebar, main, right_sidebar'],
  [[['user', add(left, null, 'glance')]], 'invalid', 'slot', 'does not fit a tall slot'],
  [[['user', move('A', 'main', 'B')]], 'invalid', 'after', 'not in that slot'],
  [[['user', move('A', left, 'A')]], 'invalid', 'after', 'cannot follow itself'],
  [[['user', move('Z', left)]], 'not_found', 'id', 'not here'],
  [[['group', remove('A')], ['user', { op: 'restore', id: 'A' }]], 'not_found', 'id', 'not here'],
  [[['site', { op: 'audience', id: 'A', audience: { groups: ['theirs'] } }], ['user', { op: 'duplicate', id: 'A' }]], 'not_found', 'id', 'not here'],
  [[['user', set('A', { limit: 101 })]], 'invalid', 'options.limit', '100 or less'],
  [[['user', set('A', { colour: 'red' })]], 'invalid', 'options.colour', 'title, limit'],
  [[['user', set('A', { title: 'a\0' })]], 'invalid', 'options.title', 'cannot be stored'],
  [[['user', set('A', { text: 'mine' })]], 'locked', 'options.text', 'Duplicate it'],
  [[['group', set('A', { template: 'x' })]], 'forbidden', 'options.template', 'Only site admins'],
  [[['site', lock('A', 'move')], ['group', move('A', 'main')]], 'locked', 'id', 'The site has pinned'],
  [[['group', lock('A', 'remove')], ['user', remove('A')]], 'locked', 'id', 'The group has locked this widget'],
  [[['site', lock('A', 'fold')], ['user', fold('A')]], 'locked', 'id', 'cannot be folded'],
  [[['site', lock('A', 'options')], ['user', set('A', { title: 'T' })]], 'locked', 'options.title', 'locked this option'],
  [[['site', lock(undefined, 'layout')], ['user', layout('banner')]], 'locked', 'layout', 'locked the layout'],
  [[['group', lock(undefined, 'all')], ['user', { op: 'clear' }]], 'locked', undefined, 'The group has locked this page'],
  [[['site', lock('A', 'all')]], 'invalid', 'locks', 'no lock “all”'],
  [[['site', lock('A', 'option:colour')]], 'invalid', 'locks', 'option:limit'],
  [[['user', lock('A', 'move')]], 'forbidden', 'locks', 'nothing to lock'],
  [[['group', { op: 'audience', id: 'A', audience: 'signed_in' }]], 'forbidden', 'audience', 'Only those who placed'],
  [[['site', { op: 'audience', id: 'A', audience: { groups: ['nope'] } }]], 'invalid', 'audience', 'no group “nope”'],
  [[['user', layout('nope')]], 'invalid', 'layout', 'no layout “nope”'],
  [[['user', { op: 'layout' }]], 'invalid', 'layout', 'either'],
  [[['user', { op: 'layout', rows: [{ kind: 'wide', slots: ['a', 'b'] }] }]], 'invalid', 'rows.0.slots', 'has 1 slot'],
  [[['user', { op: 'layout', rows: [{ kind: 'wide', slots: ['main'] }] }]], 'invalid', 'rows.0.slots', 'Two slots'],
  [[['user', { op: 'reset', id: 'A', fields: ['colour'] }]], 'invalid', 'fields', 'no field “colour”'],
  [[['user', { op: 'undo' }]], 'invalid', 'edits', 'together with other edits'],
]

test.each(REFUSALS.map(([steps, code, field, message]) => ({ steps, code, field, message })))(
  'refuses as $code at $field: $message',
  ({ steps, code, field, message }) => {
    const before = run(steps.slice(0, -1))
    expect(() => run(steps.slice(-1), before)).toThrow(
      expect.toSatisfy((problem) => {
        expect(problem).toBeInstanceOf(Problem)
        expect([problem.code, Object.keys(problem.fields)[0]]).toEqual([code, field])
        expect(inWords(problem, localeFor('en').t).message).toContain(message)
        return true
      }),
    )
  },
)

test('a stored option that a changed definition refuses falls back, is kept, and returns', () => {
  const world = run([
    ['site', set('A', { limit: 5 })],
    ['user', set('A', { limit: 50 })],
  ])
  const stricter = { ...RULES, definitions: new Map([['any', define(['tall'], undefined, { limit: { max: 20 } })]]) }
  const edited = edit({ ...world, rules: stricter }, 'user', set('A', { title: 'T' }))
  expect(picture(edited)).toBe('left: A(title=T,limit=5) B C')
  expect(explain(stackOf(edited, 'user'), stricter, viewpointAt('user')).get('A')?.options.limit?.rejected).toBe(true)
  expect(picture({ ...edited, rules: RULES })).toBe('left: A(title=T,limit=50) B C')
})

test('a secret stays hidden when its option becomes plain text', () => {
  const plain = define(['tall'], undefined, { token: { type: 'string' } })
  const world = { ...run([withToken]), rules: { ...RULES, definitions: new Map([['any', plain]]) } }
  expect(shown(view(world))[0]?.options.token).toBe('')
})

test('an explanation says who placed, moved and locked a widget, and what a reset would give', () => {
  const world = run([
    ['site', set('A', { limit: 5 })],
    ['user', move('A', 'main')],
    ['user', set('A', { limit: 6, token: 'u' })],
    ['user', fold('A')],
    ['group', lock('A', 'fold')],
  ])
  expect(explain(stackOf(world, 'user'), RULES, viewpointAt('user')).get('A')).toMatchObject({
    placedBy: { level: 'site' },
    movedBy: { level: 'user' },
    lockedBy: { fold: { level: 'group' } },
    suspended: ['folded'],
    options: {
      limit: { value: 6, inherited: 5, changed: true, inheritedFrom: { level: 'site' } },
      text: { barred: 'not_personal' },
      template: { barred: 'admin_only' },
      token: { value: undefined, isSet: true },
    },
  })
})

test('a widget whose anchor has gone since the editor looked goes last', () => {
  const tools = { rules: RULES, viewpoint: viewpointAt('user'), ownerKinds: [], groups: new Map(), seal: String }
  const ids = { newId: () => 'N', noise: () => 'x' }
  const user = applyEdits(stackOf(start, 'user'), [move('A', left, 'gone')], { ...tools, ...ids }, true)
  expect(picture({ ...start, user })).toBe('left: B C A')
})

test('the plan of every layout builds the same rows', () => {
  for (const { rows } of RULES.layouts.values()) {
    expect(view(edit(start, 'user', { op: 'layout', ...planOf(rows) })).layout).toEqual({ name: 'custom', rows })
  }
})

describe('undo and redo', () => {
  test.each([
    ['', undefined, undefined],
    ['edit edit', 1, undefined],
    ['edit edit undo', 0, 2],
    ['edit edit undo undo', undefined, 3],
    ['edit edit undo undo redo', 4, 2],
    ['edit undo import', 2, undefined],
    ['undo', undefined, 0],
  ])('after “%s” reverse the steps %s and %s', (kinds, undo, redo) => {
    const found = reversibleSteps((kinds.match(/\w+/g) ?? []).map((kind, index) => ({ kind, index })))
    expect([found.undo?.index, found.redo?.index]).toEqual([undo, redo])
  })

  test("keep another person's later change to another field, and refuse to destroy one to the same", () => {
    const mine = edit(start, 'site', set('A', { limit: 3 }))
    const changes = diff(start.site, mine.site)
    const site = reverse(edit(mine, 'site', fold('A')).site, changes, 'undo')
    expect(picture({ ...start, site })).toBe('left: A^ B C')
    expect(() => reverse(edit(mine, 'site', set('A', { limit: 4 })).site, changes, 'undo')).toThrow('cannot_undo')
  })
})
