import { afterAll, expect, it } from 'vitest'
import type { Client } from '../support/client.js'
import { ok } from '../support/ok.js'
import { ON_CHOIR, startCast } from './cast.js'
import { type Placed, place, type Where } from './placed.js'

const { site, leader, singer, outsider, visitor } = await startCast()
afterAll(site.close)

async function listOf(texts: string, where: Where = {}) {
  const list = await place(leader, 'checklist', { ...ON_CHOIR, ...where })
  const ids: Record<string, string> = {}
  for (const text of texts) ids[text] = (await list.act('add', { text })).id
  return { ...list, ids }
}

/** Such as `a B c`, where a ticked item is in capitals. */
async function read(list: Placed, who?: Client, query?: string): Promise<string> {
  const { items }: { items: { text: string; done: boolean }[] } = await list.data(who, query)
  return items.map(({ text, done }) => (done ? text.toUpperCase() : text)).join(' ')
}

it('adds, edits, ticks, reorders and deletes through plain forms', async () => {
  const list = await listOf('abc')
  const { a = '', b = '', c = '' } = list.ids
  const steps = [
    ['add', { text: '  d \n' }, 'a b c d'],
    ['edit', { id: a, text: 'z' }, 'z b c d'],
    ['tick', { id: b, done: true }, 'z B c d'],
    ['step', { id: b, direction: 'up' }, 'B z c d'],
    ['step', { id: b, direction: 'up' }, 'B z c d'],
    ['step', { id: a, direction: 'down' }, 'B c z d'],
    ['move', { id: a, before: b }, 'z B c d'],
    ['move', { id: a, before: a }, 'z B c d'],
    ['move', { id: a }, 'B c d z'],
    ['tick', { id: c, done: true }, 'B C d z'],
    ['tick', { id: b, done: false }, 'b C d z'],
    ['clear', {}, 'b d z'],
    ['remove', { id: b }, 'd z'],
  ] as const
  for (const [action, fields, expected] of steps) {
    expect((await singer.post(`${list.path}/actions/${action}`, fields)).status).toBe(303)
    expect(await read(list), action).toBe(expected)
  }
})

it('loses nothing when two people tick and add at once', async () => {
  const list = await listOf('abcdefgh')
  const ticks = Object.values(list.ids).map((id, n) => list.act('tick', { id }, n % 2 ? singer : leader))
  const again = list.act('tick', { id: list.ids.a }, singer)
  await Promise.all([...ticks, again, list.act('add', { text: 'x' }), list.act('add', { text: 'x' }, singer)])
  expect(await read(list)).toBe('A B C D E F G H x x')
})

it('lets members change a shared list, and others only read it', async () => {
  const list = await listOf('a')
  expect((await list.attempt('tick', { id: list.ids.a }, outsider)).status).toBe(403)
  expect((await list.attempt('add', { text: 'b' }, visitor)).status).toBe(401)
  expect(await read(list, visitor)).toBe('a')
  expect(await list.html(outsider)).not.toContain('<form')

  const onProfile = await listOf('a', { ref: 'user:leader', layer: 'user' })
  expect((await onProfile.attempt('clear', {}, singer)).status).toBe(403)
})

it("keeps each person's own list from everyone else", async () => {
  const list = await listOf('a', { options: { list: 'personal' } })
  await list.act('add', { text: 'Secret plan' }, outsider)
  expect([await read(list), await read(list, outsider), await read(list, singer)]).toEqual(['a', 'Secret plan', ''])
  expect(await list.html(outsider)).toContain('Secret plan')
  expect(await list.html(singer)).not.toContain('Secret plan')
  expect(await list.html(visitor)).toContain('Sign in to keep a list')
})

it('moves an item to another list with its tick, and offers only lists that the person may change', async () => {
  const [from, to] = [await listOf('ab'), await listOf('xy', { options: { title: 'Later' } })]
  const own = await listOf('', { options: { list: 'personal' } })
  await from.act('tick', { id: from.ids.a })
  expect(await from.html(singer, `?item=${from.ids.a}`)).toContain(`<option value="${to.id}">Later</option>`)
  expect((await from.act('move', { id: from.ids.a, to: to.id, before: to.ids.y }, singer)).notice).toBe(
    'Moved to “Later”.',
  )
  expect([await read(from), await read(to)]).toEqual(['b', 'x A y'])

  const { id } = await own.act('add', { text: 'm' }, outsider)
  expect(await own.html(outsider, `?item=${id}`)).not.toContain(to.id)
  expect((await own.attempt('move', { id, to: to.id }, outsider)).status).toBe(403)
  expect((await from.attempt('move', { id: from.ids.b, to: own.id }, outsider)).status).toBe(403)
  expect((await own.attempt('move', { id, to: 'nowhere' }, outsider)).status).toBe(422)
  expect([await read(own, outsider), await read(from)]).toEqual(['m', 'b'])
})

it('refuses bad input with its cause, keeping the list and what was typed', async () => {
  const list = await listOf('a')
  expect((await list.attempt('add', { text: ' ' })).body.error.fields).toEqual({ text: 'This is needed.' })
  expect((await list.attempt('tick', { id: 'gone' })).body.error.message).toContain('no longer on this list')
  const long = 'x'.repeat(501)
  const { text } = await leader.post(`${list.path}/actions/add`, { text: long })
  expect(text).toContain('at most 500 characters')
  expect(text).toContain(`value="${long}"`)
  expect(await read(list)).toBe('a')
})

it('keeps an item where it is when the other list is full', async () => {
  const [from, to] = [await listOf('a'), await listOf('x')]
  const value = JSON.stringify(Array.from({ length: 500 }, (_, n) => ({ id: `i${n}`, text: 'x' })))
  await site.store.write(({ db }) => db.widgetState.updateMany({ where: { widgetId: to.id }, data: { value } }))
  expect((await from.attempt('move', { id: from.ids.a, to: to.id })).body.error.message).toContain('up to 500 items')
  expect(await read(from)).toBe('a')
})

it('shows in a small slot what is still to do, and the item just ticked', async () => {
  await ok(
    leader.api('POST', '/widgetables/group:choir/edits', { layer: 'group', edits: [{ op: 'layout', layout: 'pair' }] }),
  )
  const list = await listOf('abcdef', { slot: 'top_left' })
  const { params } = await list.act('tick', { id: list.ids.b })
  expect(await read(list, leader, `?${new URLSearchParams(params)}`)).toBe('a B c d')
  expect(await read(list)).toBe('a c d e')
  expect(await read(list, leader, '?all=1')).toBe('a B c d e f')
})
