import iconv from 'iconv-lite'
import { afterAll, describe, expect, it } from 'vitest'
import { ON_CHOIR, startCast } from './cast.js'
import { type Placed, place, withFile } from './placed.js'

const { site, leader, singer, visitor } = await startCast()
afterAll(site.close)

const shelf = () => place(leader, 'links', ON_CHOIR)
const anchor = (title: string, url = 'https://example.org/') => `<DT><A HREF="${url}">${title}</A>\n`
const folder = (name: string, inside: string) => `<DT><H3 FOLDED>${name}</H3>\n<DL><p>\n${inside}</DL><p>\n`

async function imported(file: string | Uint8Array) {
  const links = await shelf()
  const result = await links.act('import', withFile(file))
  return { ...result, links: (await links.data()).links }
}

/** Such as `a | G: b c`. */
async function read(links: Placed): Promise<string> {
  const { groups }: { groups: { name: string; entries: { title: string }[] }[] } = await links.data()
  return groups
    .map(({ name, entries }) => `${name && `${name}: `}${entries.map(({ title }) => title).join(' ')}`)
    .join(' | ')
}

describe('editing in place', () => {
  it('adds, edits, orders, renames and deletes through plain forms', async () => {
    const links = await shelf()
    const add = async (title: string, group: string) =>
      (await links.act('add', { url: 'example.org', title, group })).id
    const [a, b, c] = [await add('a', 'G'), await add('b', 'H'), await add('c', 'G')]
    const steps = [
      ['add', { url: 'example.org', title: 'd' }, 'd | G: a c | H: b'],
      ['step', { id: c, direction: 'up' }, 'd | G: c a | H: b'],
      ['step', { id: a, direction: 'down' }, 'd | G: c a | H: b'],
      ['step_group', { group: 'H', direction: 'up' }, 'd | H: b | G: c a'],
      ['step_group', { group: 'H', direction: 'up' }, 'd | H: b | G: c a'],
      ['edit', { id: c, title: 'z', group: 'H' }, 'd | H: b z | G: a'],
      ['rename_group', { group: 'H', name: 'K' }, 'd | K: b z | G: a'],
      ['remove', { id: b }, 'd | K: z | G: a'],
      ['remove_group', { group: 'K' }, 'd | G: a'],
    ] as const
    for (const [action, fields, expected] of steps) {
      expect((await leader.post(`${links.path}/actions/${action}`, fields)).status).toBe(303)
      expect(await read(links), action).toBe(expected)
    }
  })

  it.each([
    [' www.example.org/a ', 'https://www.example.org/a', 'example.org/a'],
    ['/groups', '/groups', '/groups'],
    ['desk@example.org', 'mailto:desk@example.org', 'desk@example.org'],
  ])('takes the address %j', async (typed, url, title) => {
    const links = await shelf()
    await links.act('add', { url: typed })
    expect((await links.data()).links).toMatchObject([{ url, title }])
  })

  it('refuses what is no address and keeps the form, and shows the tools to admins only', async () => {
    const links = await shelf()
    const { status, text } = await leader.post(`${links.path}/actions/add?open=add`, {
      url: 'javascript:run()',
      title: 'Kept',
    })
    expect([status, text]).toEqual([422, expect.stringContaining('value="Kept"')])
    expect((await links.attempt('add', { url: 'example.org' }, singer)).status).toBe(403)
    const { id } = await links.act('add', { url: 'example.org', title: '<b>Bold</b>' })
    expect(await links.html(visitor, `?open=add&link=${id}`)).not.toMatch(/<form|<b>Bold/)
  })
})

describe('importing bookmarks', () => {
  it("keeps the file's order, folders and repeats", async () => {
    const nested = folder('Work', anchor('b') + folder('Old &amp; new', anchor('c')) + anchor('d'))
    const { links } = await imported(
      `<H1>Bookmarks</H1><DL><p>${anchor('a')}${nested}<DT><H3>Empty</H3>${anchor('a')}</DL>`,
    )
    const places = links.map(({ title, group }: Record<string, string>) => `${group}:${title}`)
    expect(places).toEqual([':a', 'Work:b', 'Work / Old & new:c', 'Work:d', ':a'])
  })

  it.each([
    [
      'lower case and single quotes',
      "<dt><a href='http://a.example/'>One</a>",
      { title: 'One', url: 'http://a.example/' },
    ],
    ['no quotes', '<DT><A HREF=HTTP://a.example/x>One</A>', { url: 'http://a.example/x' }],
    ['a > in an attribute', '<DT><A TAGS="a>b"\n HREF="http://a.example/">One</A>', { title: 'One' }],
    ['entities', anchor('Caf&eacute; &#8212; a &lt; b &#x1F3B5; &amp;amp;'), { title: 'Café — a < b 🎵 &amp;' }],
    ['a bare <', anchor('a < b & c'), { title: 'a < b & c' }],
    ['markup and line breaks in a title', anchor(' <b>One</b><br>\r\n two '), { title: 'One two' }],
    [
      'a query that looks like an entity',
      anchor('x', 'http://a.example/?a&copy=1&amp;b'),
      { url: 'http://a.example/?a&copy=1&b' },
    ],
    ['no title', anchor('', 'https://www.a.example/'), { title: 'a.example' }],
    [
      'an unclosed link with a note',
      '<DT><A HREF="http://a.example/">One\n<DD>Two\nlines</DL>',
      { title: 'One', note: 'Two lines' },
    ],
    ['a link in a comment', `<!-- ${anchor('No')} -->${anchor('Yes')}`, { title: 'Yes' }],
    ['a described folder', `<DT><H3>F</H3><DD>About F<DL>${anchor('One')}</DL>`, { group: 'F', note: '' }],
    ['too many closing tags', `</DL></DL>${folder('F', anchor('One'))}`, { group: 'F' }],
  ])('reads %s', async (_, html, link) => {
    expect((await imported(html)).links).toMatchObject([link])
  })

  it.each([
    ['utf-8', 'Grüße', ''],
    ['utf-16le', 'Grüße', ''],
    ['windows-1252', '“Café” – 5 €', ''],
    ['koi8-r', 'Новости', '<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=KOI8-R">'],
    ['shift_jis', '天気予報', '<meta charset=Shift_JIS>'],
  ])('reads %s', async (encoding, title, meta) => {
    const { links, notice } = await imported(iconv.encode(meta + anchor(title), encoding, { addBOM: true }))
    expect(links).toMatchObject([{ title }])
    expect(notice.includes('save it as UTF-8')).toBe(encoding === 'windows-1252')
  })

  it('says what it skipped, and what was private', async () => {
    const odd = anchor('Recent', 'place:sort=8') + anchor('Run', 'javascript:run()') + anchor('', '?note')
    const long = anchor('Long', `http://a.example/${'x'.repeat(8000)}`)
    const { notice, skipped } = await imported(`${odd}${long}<DT><A HREF="http://a.example/" PRIVATE="1">Mine</A>`)
    expect(notice).toBe(
      'Imported 1 link. Skipped 3 with no web address: “Recent”, “Run”, and “?note”. ' +
        'Skipped 1 with too long an address: “Long”. 1 was marked private, but is shown to everyone who sees this widget.',
    )
    expect(skipped[0]).toEqual({ title: 'Recent', url: 'place:sort=8', reason: 'not_web' })
  })

  it('loses no bookmark after a title with an unescaped tag', async () => {
    const titles = ['Using <script> tags', 'The <title> element', 'Last']
    const { links } = await imported(titles.map((title, n) => anchor(title, `http://a.example/${n}`)).join(''))
    expect(links).toMatchObject(titles.map((title) => ({ title })))
  })

  it('adds nothing the second time, and replaces only when asked and when there is something to import', async () => {
    const links = await shelf()
    await links.act('import', withFile(anchor('a')))
    expect((await links.act('import', withFile(anchor('a')))).notice).toContain('already here')
    await links.act('import', withFile(anchor('b', 'place:x'), { replace: 'on' }))
    expect(await read(links)).toBe('a')
    await links.act('import', withFile(anchor('c'), { replace: 'on' }))
    expect(await read(links)).toBe('c')
  })

  it.each([
    ['', 'holds no bookmarks'],
    [`{"title": "<a href='http://a.example/'>"}`, 'as HTML'],
    ['PK\x03\x04…', 'ZIP archive'],
  ])('refuses %j with the way to mend it', async (file, words) => {
    expect((await (await shelf()).attempt('import', withFile(file))).body.error.fields.file).toContain(words)
  })

  it('refuses a file of more than 50,000 bookmarks', async () => {
    const { body } = await (await shelf()).attempt('import', withFile('<a href>'.repeat(50_001)))
    expect(body.error.fields.file).toContain('more than 50,000')
  })

  it.each([
    ['number', 5010, ''],
    ['bytes', 1500, '合'.repeat(300)],
  ])('stops at the limit in %s, and says how many were left', async (_, count, title) => {
    const { imported: taken, notice, links } = await imported(anchor(title).repeat(count))
    expect(links).toHaveLength(taken)
    expect(notice).toContain(`Skipped ${count - taken} because this widget is full`)
  })
})
