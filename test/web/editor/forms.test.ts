import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { DomUtils, parseDocument } from 'htmlparser2'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { topic } from '../../../src/store/topics.js'
import { edit, resetHome, SAMPLER, savedSlots, savedWidget } from '../../support/arranging.js'
import type { Answer, Client } from '../../support/client.js'
import { type Site, startSite, type TestUser } from '../../support/site.js'

let site: Site
let admin: TestUser
let member: TestUser
let a: string
let b: string
let sampler: string

beforeAll(async () => {
  site = await startSite({ files: SAMPLER, env: { MULLION_URL: 'http://127.0.0.1:{port}/portal' } })
  admin = await site.user('admin', { admin: true })
  member = await site.user('member')
})
beforeEach(async () => {
  const options = { link: 'example.org', prose: '\nTwo\nlines', key: 'hunter2' }
  ;[a, b, , sampler] = await resetHome(admin, { op: 'add', name: 'sampler', slot: 'main', options })
  await edit(member, 'user', [{ op: 'clear' }])
})
afterAll(() => site.close())

const EDITS = '/widgetables/home/edits'
const PANELS = '/widgetables/home/editor'

function elements(html: string, wanted: (attributes: Record<string, string>) => unknown) {
  return DomUtils.findAll(({ attribs }) => Boolean(wanted(attribs)), parseDocument(html).children)
}

/** What a browser would send for the panel's form as it was drawn. */
function fieldsIn({ text }: Answer): Record<string, string[]> {
  const fields: Record<string, string[]> = {}
  const form = elements(text, ({ id }) => id === 'panel-form')
  for (const field of DomUtils.findAll(({ attribs }) => 'name' in attribs && !('disabled' in attribs), form)) {
    const { name, type, value = '' } = field.attribs
    if ((type === 'checkbox' || type === 'radio') && !('checked' in field.attribs)) continue
    const selected = DomUtils.findOne(({ attribs }) => 'selected' in attribs, field.children)?.attribs.value
    fields[name] = [
      ...(fields[name] ?? []),
      field.name === 'textarea' ? DomUtils.textContent(field).slice(1) : (selected ?? value),
    ]
  }
  return fields
}

/** Opens a panel, and gives the function that sends its form with some fields changed. */
async function openForm(person: Client, panel: string, query: string) {
  const fields = fieldsIn(await person.get(`${PANELS}/${panel}?${query}`))
  return (changes: Record<string, string | string[]> = {}) =>
    person.post(`${PANELS}/${panel}/save`, { ...fields, ...changes })
}

describe('the edits form', () => {
  test.each([
    ['broken JSON', { edit: '{' }, 422, 'must be JSON'],
    ['an unknown edit', { op: 'explode' }, 422, 'no such edit'],
    ['an unknown slot', { op: 'add', name: 'note', slot: 'attic' }, 422, 'attic'],
    ['a widget that has gone', { op: 'remove', id: 'gone' }, 404, 'not here'],
    ['a layer that is not theirs', { layer: 'site', op: 'clear' }, 403, ''],
    ['no layer', { layer: '', op: 'clear' }, 422, 'layer'],
    ['a revision that is no number', { op: 'clear', baseRevision: 'x' }, 422, 'baseRevision'],
  ])('refuses %s and changes nothing', async (_, fields, status, words) => {
    const before = await savedSlots(member)
    const answer = await member.post(EDITS, { layer: 'user', ...fields })
    expect([answer.status, answer.text.includes(words)]).toEqual([status, true])
    expect(await savedSlots(member)).toEqual(before)
  })

  test('applies a form that was sent twice once, and another button of the same page too', async () => {
    const send = (id: string) => member.post(EDITS, { layer: 'user', drawing: 'one', op: 'duplicate', id })
    for (const id of [a, a, b]) expect((await send(id)).status).toBe(303)
    expect((await savedSlots(member)).left_sidebar).toBe('A A B B C')
  })

  test.each([
    ['/portal/dashboard', '/portal/dashboard'],
    ['//elsewhere.example/', '/portal/?edit=user'],
  ])('goes back from %s to %s', async (back, to) => {
    const { location } = await member.post(EDITS, { layer: 'user', op: 'fold', id: a, folded: 'true', back })
    expect(location).toBe(`${to}#widget-${a}`)
  })
})

describe('the settings form', () => {
  test('stores nothing when nothing was changed', async () => {
    const send = await openForm(member, 'settings', `layer=user&widget=${sampler}`)
    expect((await send()).status).toBe(303)
    expect((await savedWidget(member, sampler)).changed).toEqual([])
  })

  test.each([
    ['line', '  Hi ', 'Hi'],
    ['count', ' 7 ', 7],
    ['loud', [], false],
    ['mood', 'busy', 'busy'],
    ['days', ['mon', 'tue'], ['mon', 'tue']],
    ['days', [], []],
    ['link', 'example.net/a', 'https://example.net/a'],
    ['mirrors', 'a.example\r\n\r\nb.example', ['https://a.example/', 'https://b.example/']],
    ['day', '2030-05-01', '2030-05-01'],
    ['tint', 'ABC', '#aabbcc'],
    ['zone', 'europe/berlin', 'Europe/Berlin'],
  ])('stores only %s, typed as %j', async (name, typed, stored) => {
    const send = await openForm(member, 'settings', `layer=user&widget=${sampler}`)
    await send({ [`option.${name}`]: typed })
    expect(await savedWidget(member, sampler)).toMatchObject({
      changed: [`option:${name}`],
      options: { [name]: stored },
    })
  })

  test('keeps what was typed beside a bad value, and saves it all once that is mended', async () => {
    const send = await openForm(member, 'settings', `layer=user&widget=${sampler}`)
    const refused = await send({ 'option.line': '"><i>', 'option.count': '99' })
    expect(refused.status).toBe(422)
    expect(
      elements(refused.text, (attributes) => attributes['aria-invalid']).map(({ attribs }) => attribs.name),
    ).toEqual(['option.count'])
    await member.post(`${PANELS}/settings/save`, { ...fieldsIn(refused), 'option.count': '9' })
    expect((await savedWidget(member, sampler)).options).toMatchObject({ line: '"><i>', count: 9 })
  })

  test('explains a lock that arrived meanwhile, and then saves the rest', async () => {
    const send = await openForm(member, 'settings', `layer=user&widget=${sampler}`)
    await edit(admin, 'site', [{ op: 'lock', id: sampler, locks: ['option:line'] }])
    const refused = await send({ 'option.line': 'Too late', 'option.count': '4' })
    expect([
      refused.status,
      refused.text.includes('has locked this option'),
      refused.text.includes('Too late'),
    ]).toEqual([409, true, true])
    await member.post(`${PANELS}/settings/save`, fieldsIn(refused))
    expect((await savedWidget(member, sampler)).changed).toEqual(['option:count'])
  })

  test('never sends a secret back, and says so where it has to be typed again', async () => {
    const drawn = await admin.get(`${PANELS}/settings?layer=site&widget=${sampler}`)
    const typed = { ...fieldsIn(drawn), 'secret.key': 'hunter3', 'option.count': '99' }
    const [refused, signedOut] = [
      await admin.post(`${PANELS}/settings/save`, typed),
      await site.visitor.post(`${PANELS}/settings/save`, typed),
    ]
    for (const { text } of [drawn, refused, signedOut]) expect(text).not.toMatch(/hunter/)
    expect(refused.text).toContain('Type the secret again')
  })
})

test('a widget whose definition is missing can still be renamed, locked and removed', async () => {
  await site.store.write(async (writer) => {
    await writer.db.widget.update({ where: { id: sampler }, data: { name: 'vanished' } })
    writer.touch(topic.layer('home:site'))
  })
  await (await openForm(admin, 'settings', `layer=site&widget=${sampler}`))({ 'option.title': 'Broken' })
  await (await openForm(admin, 'locks', `layer=site&widget=${sampler}`))({ locks: 'move' })
  expect(await savedWidget(member, sampler)).toMatchObject({ locks: ['move'], options: { title: 'Broken' } })
  const { text } = await admin.get('/?edit=site')
  expect(text).toContain('data-failed')
  const [remove] = elements(text, ({ value }) => value === JSON.stringify({ op: 'remove', id: sampler }))
  await admin.post(EDITS, { layer: 'site', edit: remove.attribs.value })
  expect(await savedSlots(member)).toEqual({ left_sidebar: 'A B C' })
})

test('Pin and Unpin leave a lock that arrived after the menu was drawn', async () => {
  for (const [meanwhile, after] of [
    [['fold'], ['fold', 'move']],
    [['move', 'remove'], ['remove']],
  ]) {
    const [button] = elements((await admin.get('/?edit=site')).text, ({ formaction }) => formaction?.includes(a))
    await edit(admin, 'site', [{ op: 'lock', id: a, locks: meanwhile }])
    await admin.post(button.attribs.formaction.slice('/portal'.length))
    expect((await savedWidget(member, a)).locks.sort()).toEqual(after)
  }
})

test('two admins’ locks on one widget combine', async () => {
  const send = await openForm(admin, 'locks', `layer=site&widget=${a}`)
  await edit(admin, 'site', [{ op: 'lock', id: a, locks: ['move'] }])
  await send({ locks: 'fold' })
  expect((await savedWidget(member, a)).locks.sort()).toEqual(['fold', 'move'])
})

test.each([
  ['overwrite', 7, true],
  ['yield', 3, true],
  ['discard', 3, false],
])(
  'a draft whose option was changed meanwhile shows both values, and "%s" decides',
  async (decision, limit, starred_only) => {
    const edits = [{ op: 'configure', id: a, options: { limit: 7, starred_only: true } }]
    await admin.api('POST', EDITS, { layer: 'site', draft: true, edits })
    await edit(admin, 'site', [{ op: 'configure', id: a, options: { limit: 3 } }])
    const send = await openForm(admin, 'draft', 'layer=site&draft=true')
    expect((await send({ decision: 'publish' })).text).toMatch(/>3<\/q>.*>7<\/q>/s)
    expect((await send({ decision })).location).toBe('/portal/?edit=site')
    expect((await savedWidget(member, a)).options).toMatchObject({ limit, starred_only })
    expect((await admin.get('/?edit=site')).text).not.toContain('Continue the draft')
  },
)

test.each([
  ['/', 'home', 'user'],
  ['/dashboard', 'dashboard', 'user'],
  ['/groups/choir', 'group:choir', 'group'],
  ['/people/member', 'user:member', 'user'],
])('%s is edited through the gallery', async (path, ref, layer) => {
  await member.api('POST', '/groups', { name: 'choir', title: 'Choir' })
  const follow = (address: string | null) => address?.slice('/portal'.length) ?? ''
  const link = elements((await member.get(`${path}?edit=${layer}`)).text, ({ id }) => id === 'edit-add')[0]
  const gallery = await member.get(follow(link.attribs.href))
  const button = elements(gallery.text, (attributes) => attributes['aria-label'] === 'Add Note')[0]
  const { location } = await member.post(`/widgetables/${ref}/editor/add/save`, {
    ...fieldsIn(gallery),
    edit: button.attribs.value,
  })
  const { text } = await member.get(follow(location))
  expect(text).toMatch(new RegExp(`data-widget="${location?.split('#widget-')[1]}".*data-drag-handle`, 's'))
})

describe('the import form', () => {
  const TEXT = 'mullion: 1\nwidgets:\n  - { name: note, slot: main, options: { title: Grüße } }\n'
  const upload = (bytes: Buffer) =>
    member.post(`${PANELS}/import`, { layer: 'user', drawing: 'one', file: new File([bytes], 'a.yml') })

  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ])('carries a file in %s from its preview to the page', async (_, bytes) => {
    await member.post(`${PANELS}/import/save`, fieldsIn(await upload(bytes)))
    expect((await savedSlots(member)).main).toContain('Grüße')
  })

  test.each([
    ['a legacy code page', Buffer.from(TEXT, 'latin1'), 'Line 3'],
    ['a file too large to confirm', Buffer.from(`${TEXT}# ${'ü'.repeat(200_000)}`), 'too large'],
  ])('refuses %s before the preview', async (_, bytes, words) => {
    const { text } = await upload(bytes)
    expect([text.includes(words), text.includes('Replace with this')]).toEqual([true, false])
  })
})

test('the gallery offers only what fits the slot and matches the search', async () => {
  await edit(admin, 'site', [{ op: 'layout', layout: 'tall-left' }])
  const offers = async (query: string) => {
    const { text } = await member.get(`${PANELS}/add?layer=user&${query}`)
    return elements(text, (attributes) => attributes['data-words']?.includes('Sampler') && !('hidden' in attributes))
      .length
  }
  expect(
    await Promise.all(['slot=left', 'slot=top_right', 'slot=left&q=SAMP', 'slot=left&q=note'].map(offers)),
  ).toEqual([1, 0, 1, 0])
})

test.each([[[]], [['move', 'remove', 'fold', 'options']], [['all']]])(
  'every edit on offer under the locks %j is accepted',
  async (locks) => {
    await edit(admin, 'site', [{ op: 'lock', id: locks[0] === 'all' ? undefined : a, locks }])
    const { text } = await member.get('/?edit=user')
    const offered = elements(
      text,
      (attributes) => attributes.form === 'edit-form' && !/undo|redo/.test(attributes.value),
    )
    expect(offered.length > 0).toBe(locks[0] !== 'all')
    for (const { attribs } of offered) {
      const { body } = await member.post(EDITS, { layer: 'user', edit: attribs.value }, { accept: 'application/json' })
      expect(body.error, attribs.value).toBeUndefined()
      await edit(member, 'user', [{ op: 'clear' }])
    }
  },
)

test('every address in edit mode keeps the sub-path, opens, has all its words and writes nothing', async () => {
  const revisions = await site.store.db.revision.count()
  const { text } = await admin.get('/?edit=site')
  const panels = new Set(elements(text, (attributes) => 'data-dialog' in attributes).map(({ attribs }) => attribs.href))
  expect(panels.size).toBeGreaterThan(10)
  for (const address of panels) {
    expect(address).toMatch(/^\/portal\/widgetables\//)
    const path = address.slice('/portal'.length)
    const answer = await admin.get(path)
    expect([address, answer.status, /edit(or|ing)\.\w+/.exec(answer.text)?.[0]]).toEqual([address, 200, undefined])
    expect([(await member.get(path)).status, (await site.visitor.get(path)).status]).toEqual([403, 303])
  }
  expect(await site.store.db.revision.count()).toBe(revisions)
})

test.each([
  '/?edit=site',
  '/admin/defaults',
  '/admin/defaults/groups',
  '/people/admin?edit=user',
  `${PANELS}/export?layer=site`,
])('a member may not open %s', async (path) => {
  expect((await member.get(path)).status).toBe(403)
})

test('the edit bundle is under 50 KB gzipped', () => {
  expect(gzipSync(readFileSync(new URL('../../../public/built/edit.js', import.meta.url))).length).toBeLessThan(50_000)
})
