import sharp from 'sharp'
import { afterAll, describe, expect, it } from 'vitest'
import { requireUser } from '../../src/accounts/access.js'
import { checkAllowance } from '../../src/content/uploads/allowance.js'
import { pruneUploads } from '../../src/content/uploads/prune.js'
import { saveUpload } from '../../src/content/uploads/save.js'
import type { Client } from '../support/client.js'
import { ok } from '../support/ok.js'
import { ON_CHOIR, startCast } from './cast.js'
import { place, type Where, withFile } from './placed.js'

const { site, time, admin, leader, singer, outsider, visitor } = await startCast()
const people = { admin, leader, singer, outsider, visitor }
afterAll(site.close)

const blank = (width: number, height: number) => sharp({ create: { width, height, channels: 3, background: 'teal' } })
const PNG = await blank(40, 20).png().toBuffer()

async function upload(who: Client, where: Where, bytes: Uint8Array = PNG) {
  const widget = await place(who, 'image', where)
  await widget.act('save', withFile(bytes, { alt: 'Teal' }))
  return { ...widget, src: (await widget.data()).picture.src as string }
}

async function whoSees(src: string): Promise<string> {
  const names: string[] = []
  for (const [name, who] of Object.entries(people)) {
    const { status } = await who.get(src)
    expect([200, 404]).toContain(status)
    expect((await who.get(`${src}/thumbnail`)).status).toBe(status)
    if (status === 200) names.push(name)
  }
  return names.join(' ')
}

async function served(src: string) {
  return sharp(await (await fetch(site.url + src)).arrayBuffer()).metadata()
}

describe('a picture', () => {
  it('is turned upright, shrunk and stripped of its metadata', async () => {
    const photo = blank(3000, 300)
      .withExif({ IFD0: { Artist: 'Someone' } })
      .withMetadata({ orientation: 6 })
    const { src } = await upload(admin, {}, await photo.jpeg().toBuffer())
    const full = await served(src)
    expect([full.format, full.width, full.height, full.exif, full.orientation]).toEqual([
      'webp',
      240,
      2400,
      undefined,
      undefined,
    ])
    expect(await served(`${src}/thumbnail`)).toMatchObject({ width: 64, height: 640 })
  })

  it.each(['gif', 'webp', 'avif'] as const)('is read from %s, whatever the file is called', async (format) => {
    const { src } = await upload(admin, {}, await blank(40, 20).toFormat(format).toBuffer())
    expect(await served(src)).toMatchObject({ width: 40, height: 20 })
  })

  it.each([
    ['nothing', async () => '', 422, 'empty'],
    ['SVG', async () => '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>', 422, 'not a JPEG'],
    ['HEIC', async () => '\0\0\0\x18ftypheic\0\0\0\0mif1heic', 422, 'Save it as a JPEG'],
    ['half a PNG', async () => PNG.subarray(0, PNG.length - 30), 422, 'damaged'],
    ['over 20 MB', async () => Buffer.concat([PNG], 20 * 2 ** 20 + 1), 413, '20 MB'],
    ['over 50 megapixels', async () => claiming(8000, 7000), 413, '8,000 × 7,000'],
  ])('is refused if it is %s, and the old one stays', async (_, bytes, expected, words) => {
    const widget = await upload(admin, {})
    const { status, body } = await widget.attempt('save', withFile(await bytes()))
    expect([status, body.error.fields.file]).toEqual([expected, expect.stringContaining(words)])
    expect((await widget.data()).picture.src).toBe(widget.src)
  })

  /** A small JPEG whose header states this size. */
  async function claiming(width: number, height: number): Promise<Buffer> {
    const jpeg = await blank(8, 8).jpeg().toBuffer()
    const frame = jpeg.indexOf(Buffer.from([0xff, 0xc0]))
    jpeg.writeUInt16BE(height, frame + 5)
    jpeg.writeUInt16BE(width, frame + 7)
    return jpeg
  }

  it('keeps its file and other words when one of them changes, and takes only real links', async () => {
    const widget = await upload(leader, ON_CHOIR)
    await widget.act('save', { link: ' example.org/a ' })
    expect((await widget.data()).picture).toMatchObject({ src: widget.src, alt: 'Teal', href: 'https://example.org/a' })

    const refused = await leader.post(`${widget.path}/actions/save`, {
      caption: 'Kept words',
      link: 'javascript:run()',
    })
    expect([refused.status, refused.text]).toEqual([422, expect.stringContaining('value="Kept words"')])
    expect((await widget.attempt('remove', {}, singer)).status).toBe(403)
  })
})

describe('who is served', () => {
  const EVERYONE = 'admin leader singer outsider visitor'

  it.each([
    ['on the home page', admin, {}, EVERYONE],
    ["on a group's profile", leader, ON_CHOIR, EVERYONE],
    ["on a person's profile", singer, { ref: 'user:singer', layer: 'user' }, EVERYONE],
    ["on one group's copy of a default", admin, { ref: 'group:choir', layer: 'site' }, EVERYONE],
    ['on the default of all groups', admin, { ref: 'group-default' }, 'admin'],
    ["on everyone's dashboard", admin, { ref: 'dashboard' }, 'admin leader singer outsider'],
    ["on one's own dashboard", singer, { ref: 'dashboard', layer: 'user' }, 'singer'],
    ["in one's own layer of a group", singer, { ...ON_CHOIR, layer: 'user' }, 'singer'],
  ])('a picture %s', async (_, who, where, expected) => {
    expect(await whoSees((await upload(who, where)).src)).toBe(expected)
  })

  it("a picture on a group's dashboard, also for a site admin who is not in the group", async () => {
    const edits = [{ op: 'add', name: 'image', slot: 'main' }]
    const { added } = await ok(
      leader.api('POST', '/widgetables/dashboard/edits', { layer: 'group', group: 'choir', edits }),
    )
    const path = `/widgetables/dashboard/widgets/${added[0]}`
    await ok(leader.api('POST', `${path}/actions/save`, withFile(PNG)))
    expect(await whoSees((await ok(leader.api('GET', `${path}/data`))).picture.src)).toBe('admin leader singer')
  })

  it("follows the widget's audience and its removal, for a browser's kept copy too", async () => {
    const widget = await upload(admin, {})
    const { headers } = await outsider.get(widget.src)
    const kept = { 'if-none-match': headers.get('etag') ?? '' }
    expect(headers.get('cache-control')).toContain('private')
    expect((await outsider.get(widget.src, kept)).status).toBe(304)

    await widget.edit({ op: 'audience', audience: { groups: ['choir'] } })
    expect(await whoSees(widget.src)).toBe('admin leader singer')
    expect((await outsider.get(widget.src, kept)).status).toBe(404)
    await widget.edit({ op: 'remove' })
    expect(await whoSees(widget.src)).toBe('')
  })

  it("follows a profile's visibility, and ends when its picture is removed", async () => {
    await singer.post('/settings/profile', { title: 'Singer', visibility: 'members', picture: new Blob([PNG]) })
    const src = new URL((await ok(singer.api('GET', '/users/singer'))).picture).pathname
    expect(await whoSees(src)).toBe('admin leader singer')
    await singer.post('/settings/profile', { title: 'Singer', visibility: 'public', removePicture: true })
    expect(await whoSees(src)).toBe('')
  })

  it('gives visitors of a closed site its logo and nothing else', async () => {
    const { src } = await upload(admin, {})
    await admin.post('/admin', { access: 'signed_in', logo: new Blob([PNG]) })
    const logo = /\/uploads\/\w+/.exec((await visitor.get('/login')).text)?.[0] ?? ''
    expect([await whoSees(logo), await whoSees(src)]).toEqual([EVERYONE, 'admin leader singer outsider'])
    await admin.post('/admin', { access: 'public' })
  })
})

it('prunes a picture that nothing uses after a day, but not that of a widget that undo can bring back', async () => {
  const [replaced, removed] = [await upload(admin, {}), await upload(admin, {})]
  await replaced.act('save', withFile(PNG))
  await removed.edit({ op: 'remove' })
  const exists = async (src: string) => (await site.store.db.upload.count({ where: { id: src.split('/')[2] } })) === 1
  expect(await pruneUploads(site.store)).toBe(0)

  time.now += 25 * 3_600_000
  await pruneUploads(site.store)
  const current = (await replaced.data()).picture.src
  expect([await exists(replaced.src), await exists(current), await exists(removed.src)]).toEqual([false, true, true])
})

it('refuses a person’s 201st picture in an hour', async () => {
  const viewer = await outsider.viewer()
  const save = () => saveUpload(site.store, viewer, { ownerId: outsider.id, purpose: 'picture', bytes: PNG })
  const row = await site.store.db.upload.findUniqueOrThrow({ where: { id: (await save()).id } })
  const copies = Array.from({ length: 199 }, (_, n) => ({ ...row, id: `copy${n}` }))
  await site.store.write(({ db }) => db.upload.createMany({ data: copies }))
  await expect(save()).rejects.toMatchObject({ code: 'rate_limited' })
  time.now += 3_600_001
  await expect(save()).resolves.toMatchObject({ width: 40 })
})

it('limits the bytes that a person keeps, but not those of a site admin', async () => {
  const check = async (who: typeof admin, bytes: number) =>
    checkAllowance(site.store, requireUser(await who.viewer()), bytes / 2 ** 20)
  await Promise.all([upload(leader, ON_CHOIR), upload(admin, {})])
  await expect(check(leader, 50)).rejects.toMatchObject({ code: 'too_large', phrase: { key: 'uploads.quota' } })
  await expect(Promise.all([check(leader, 50_000), check(admin, 50)])).resolves.toBeDefined()
})
