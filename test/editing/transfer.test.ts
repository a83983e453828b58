import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { readArrangement } from '../../src/editing/arrangements.js'
import { findWidgetable } from '../../src/editing/widgetables.js'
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

const json = {
  op: 'add',
  name: 'json',
  slot: 'main',
  options: { title: 'J', url: 'https://a.example/', secret: 'hunter2' },
}

async function secretOf(ref: string, id: string): Promise<string | undefined> {
  const { store, catalog, secrets } = portal.portal
  const viewer = await admin.viewer()
  const { slots } = await readArrangement(store, catalog, viewer, await findWidgetable(store, viewer, ref))
  return secrets.open(String(slots.flatMap(({ widgets }) => widgets).find((each) => each.id === id)?.options.secret))
}

function upload(bytes: Buffer, preview = 'true') {
  const form = new FormData()
  for (const [name, value] of Object.entries({ layer: 'site', preview })) form.append(name, value)
  form.append('file', new File([new Uint8Array(bytes)], 'home.yml'))
  return admin.api('POST', '/widgetables/home/import', form)
}

describe('import', () => {
  test("brings a layer back as one step, with people's changes, after a preview that changes nothing", async () => {
    const { site, a, b } = await fresh(admin)
    const user = hands(await newUser(portal), 'home', { layer: 'user' })
    await site.edit(lock(a, 'remove'), fold(a), set(b, { title: 'no' }), {
      op: 'layout',
      rows: [{ kind: 'tall-tall' }],
    })
    await user.edit(move(b, 'left'))
    const [file, { slots }] = [await site.export(), await site.read()]
    await site.edit({ op: 'clear' })

    expect((await ok(site.post('/import', { file, preview: true }))).slots).toEqual(slots)
    expect(await site.sees()).toBe('')
    expect((await ok(site.post('/import', { file }))).slots).toEqual(slots)
    expect(await user.sees()).toBe('left: no; main: A C')
    expect(titles(await site.edit(undo))).toBe('')
  })

  test("carries a default and a group's changes to it to another site, and updates them there", async () => {
    const { site, a, b } = await fresh(admin, 'group-default')
    const group = hands(admin, `group:${await newGroup(admin)}`, { layer: 'group' })
    await group.edit(move(a, 'left'), remove(b), {
      op: 'add',
      name: 'note',
      slot: 'main',
      after: b,
      options: { title: 'Note' },
    })

    const far = await startSite()
    try {
      const farAdmin = await newUser(far, true)
      const farSite = hands(farAdmin, 'group-default', { layer: 'site' })
      const farGroup = hands(farAdmin, `group:${await newGroup(farAdmin)}`, { layer: 'group' })
      expect((await ok(farGroup.post('/import', { file: await group.export(), preview: true }))).skipped).toBe(2)
      await ok(farSite.post('/import', { file: await site.export() }))
      await ok(farGroup.post('/import', { file: await group.export() }))
      expect(await farGroup.sees()).toBe('left: A; main: Note C')

      await site.edit(set(a, { title: 'X' }))
      await ok(farSite.post('/import', { file: await site.export() }))
      expect(await farGroup.sees()).toBe('left: X; main: Note C')
    } finally {
      await far.close()
    }
  })

  test("never takes over another layer's widgets", async () => {
    const { site } = await fresh(admin)
    const user = hands(await newUser(portal), 'home', { layer: 'user' })
    await ok(
      user.post('/import', {
        file: (await site.export()).replaceAll('title: ', 'title: My').replaceAll('slot: main', 'slot: left'),
      }),
    )
    expect([await site.sees(), await user.sees()]).toEqual(['main: A B C', 'left: MyA MyB MyC; main: A B C'])
  })

  test('follows the sequence of a file that was reordered and added to by hand', async () => {
    const { site } = await fresh(admin)
    const [head, a, b, c] = (await site.export()).split(/^(?= {2}- name)/m)
    const added = (title: string) => `  - { name: note, slot: main, options: { title: ${title} } }\n`
    const file = [head, added('M'), b, added('N'), c, a].join('')
    expect(titles(await ok(site.post('/import', { file })))).toBe('main: M B N C A')
  })

  test('keeps a stored secret, unless the file changes where it is sent', async () => {
    const { site } = await fresh(admin)
    const [id] = (await site.edit(json)).added
    const file = await site.export()
    await ok(site.post('/import', { file }))
    expect(await secretOf('home', id)).toBe('hunter2')
    await ok(site.post('/import', { file: file.replace('a.example', 'b.example') }))
    expect(await secretOf('home', id)).toBeUndefined()
  })

  const FILE = 'mullion: 1\nwidgets:\n  - name: note\n    slot: main\n    options:\n      title: Café\n'

  test.each([
    ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${FILE.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${FILE}`, 'utf16le')],
    ['empty keys and comments', Buffer.from(`# Ours\n---\n${FILE}    locks:\nsettings:\n\n`)],
  ])('reads an upload with %s', async (_, bytes) => {
    expect(titles(await ok(upload(bytes)))).toBe('main: Café')
  })

  test('refuses a legacy code page rather than guess', async () => {
    expect((await upload(Buffer.from(FILE, 'latin1'))).body.error.message).toContain('Line 6 is not UTF-8')
  })

  test.each([
    ['', 'Line 1: This is not a file of widgets'],
    ['mullion: 2', 'Line 1 (mullion): This is not a file of widgets'],
    [FILE.replace('note', 'ntoe'), 'Line 3 (name): There is no widget called “ntoe”. Did you mean “note”?'],
    [FILE.replace('note', 'profile'), 'Line 3 (name): The widget “profile” cannot be placed'],
    [FILE.replace('main', 'mian'), 'Line 4 (slot): This layout has no slot “mian”'],
    [FILE.replace('    slot', '\tslot'), 'Line 4: This line is indented with a tab'],
    [`${FILE.replace('note', 'events')}      limit: 500`, 'Line 7 (limit): This must be 100 or less.'],
    [`${FILE.replace('note', 'json')}      secret: abc`, 'Line 7 (secret): A secret cannot come from a file'],
    [`${FILE}    foldde: true`, 'Line 7 (foldde): There is no such field.'],
    [`${FILE}    order: 0/!`, 'Line 7 (order): This is not an order'],
    [`${FILE}    audience: { groups: [nobody] }`, 'Line 7 (audience): There is no group “nobody”'],
    [`${FILE}    id: a\n  - { name: note, slot: main, id: a }`, 'Line 8 (id): Another entry has the same id'],
    [`${FILE}    locks: [paint]\nlayout: nope`, /^Line 7 \(locks\): .*\nLine 8 \(layout\): /],
    [`mullion: 1\nwidgets:\n${'  - { name: note, slot: main }\n'.repeat(201)}`, 'Line 2 (widgets): Give at most 200'],
  ])('names the fault and imports nothing: %# %s', async (file, message) => {
    const site = hands(admin, 'home', { layer: 'site' })
    const before = await site.read()
    const { status, body } = await site.post('/import', { file })
    expect([status, body.error.faults[0].line]).toEqual([422, Number(/\d+/.exec(String(message))?.[0])])
    expect(body.error.message).toMatch(message)
    expect(await site.read()).toEqual(before)
  })

  test('gives a person no say that an edit would not', async () => {
    const user = hands(await newUser(portal), 'home', { layer: 'user' })
    const file = `${FILE.replace('note', 'json')}      template: x\nlocks: [all]`
    expect((await user.post('/import', { file })).body.error.faults).toMatchObject([{ line: 7 }, { line: 8 }])
  })
})

describe("a copy of another group's profile", () => {
  test('has what the editor can see of it, without secrets, as one step', async () => {
    const { a, b } = await fresh(admin, 'group-default')
    const owner = await newUser(portal)
    const [from, to] = [await newGroup(admin), await newGroup(owner)]
    const source = hands(admin, `group:${from}`, { layer: 'group' })
    const [, hidden] = await source.add('right', 'Open', 'Members')
    await source.edit(audience(hidden, from), move(a, 'left'), set(a, { title: 'X' }), remove(b), json)

    const group = hands(owner, `group:${to}`, { layer: 'group' })
    await group.add('main', 'Old')
    expect(titles(await ok(group.post('/copy', { from, preview: true })))).toBe('left: X; right: Open; main: C J')
    expect(await group.sees()).toBe('main: A B C Old')
    const { added } = await ok(group.post('/copy', { from }))
    expect(await group.sees()).toBe('left: X; right: Open; main: C J')
    expect(await Promise.all(added.map((id: string) => secretOf(`group:${to}`, id)))).toEqual([undefined, undefined])
    expect(titles(await group.edit(undo))).toBe('main: A B C Old')

    const whole = await ok(hands(admin, `group:${to}`, { layer: 'group' }).post('/copy', { from }))
    expect(whole.slots[1].widgets[1]).toMatchObject({ options: { title: 'Members' }, audience: { groups: [to] } })
  })

  test('is refused for a group that the editor cannot see, for itself, and on other layers', async () => {
    const owner = await newUser(portal)
    const [closed, own] = [await newGroup(admin), await newGroup(owner)]
    await ok(admin.api('PATCH', `/groups/${closed}`, { visibility: 'members' }))
    for (const [layer, from] of [
      ['group', closed],
      ['group', own],
      ['user', own],
    ] as const) {
      expect(await refusal(hands(owner, `group:${own}`, { layer }).post('/copy', { from }))).toBe('422 invalid')
    }
  })
})
