import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import iconv from 'iconv-lite'
import sharp from 'sharp'
import { describe, expect, it } from 'vitest'
import { collectionsOf } from '../../../src/content/pages/collections.js'
import { exportPages } from '../../../src/content/pages/transfer/export.js'
import { describeReport } from '../../../src/content/pages/transfer/report.js'
import { createCollection } from '../../../src/content/pages/write/collections.js'
import { updatePage } from '../../../src/content/pages/write/save.js'
import { writeFiles } from '../../support/site.js'
import { scratchFolder } from '../../support/stores.js'
import { type Files, file, folderOf, openImporter } from './importer.js'

describe('a Jekyll site', () => {
  it('keeps its addresses, dates, tags, defaults, collections and drafts', async () => {
    const { take, bySource, pages } = await openImporter()
    const report = await take(
      folderOf({
        '_config.yml': `permalink: pretty\nexclude: [private, "*.tmp.md"]\ncollections:\n  docs: { output: true, permalink: "/manual/:path/", sort_by: order }
defaults:\n  - { scope: { path: "", type: posts }, values: { author: Mei } }`,
        '_posts/2017-2-5-no-zeroes.markdown': file('tags: A string\ncategory: 2013', '# From the heading'),
        '_posts/2014-11-06-late.md': file(
          'title: Late\ndate: 2014-11-05 23:48:22 -0800\ncategories: a B\nredirect_from: /old/late',
        ),
        'news/_posts/2020-01-01-code.md': file(
          'permalink: /c/:title',
          '{% highlight js %}\n{% raw %}{{ x }}{% endraw %}\n{% endhighlight %}\n[a]({{ site.baseurl }}/b)',
        ),
        '_posts/2020-01-02-hidden.md': file('published: no'),
        '_drafts/idea.md': 'Only text',
        '_docs/rooms/kitchen.md': file('order: 2'),
        'about.html': file('title: About', '    <p>Indented</p>'),
        'private/a.md': file(),
        'x.tmp.md': file(),
        'plain.html': '<p>Copied</p>',
        '_layouts/default.html': file(),
        '_site/index.html': '',
      }),
    )
    expect(report.kind).toBe('jekyll')
    expect(await bySource()).toMatchObject({
      '_posts/2017-2-5-no-zeroes.markdown': {
        title: 'From the heading',
        day: '2017-02-05',
        tags: ['A', 'string'],
        categories: ['2013'],
        address: '/2013/2017/02/05/no-zeroes/',
        metadata: { author: 'Mei' },
      },
      '_posts/2014-11-06-late.md': { day: '2014-11-05', address: '/a/b/2014/11/05/late/' },
      'news/_posts/2020-01-01-code.md': {
        categories: ['news'],
        address: '/c/code',
        body: '```js\n{{ x }}\n```\n[a](/b)',
      },
      '_posts/2020-01-02-hidden.md': { draft: true },
      '_drafts/idea.md': { draft: true, title: 'Idea', day: null },
      '_docs/rooms/kitchen.md': { address: '/manual/rooms/kitchen/' },
      'about.html': { address: '/about/' },
    })
    expect([(await pages.get('/old/late'))?.title, (await pages.get('/about'))?.content]).toEqual([
      'Late',
      '<p>Indented</p>',
    ])
    expect(report.notes.map(({ kind, source }) => `${kind} ${source}`).sort()).toEqual(
      ['_layouts/default.html', '_site/', 'plain.html', 'private/a.md', 'x.tmp.md'].map(
        (source) => `skipped ${source}`,
      ),
    )
  })
})

describe('a ruhoh site', () => {
  const SITE = {
    'config.yml': `RuhohSpec: "2.1"\nskin: { use: theme }
essays: { permalink: "/:categories/:title/", sort: [title, desc], exclude: ['^rotten/'], latest: 900, stop_at_header: 2, paginator: { per_page: 5 } }`,
    'essays/a.md': file('title: Same\ntags: one tag\ncategories: code/android'),
    'essays/b.md': file('title: Same\ncategories: code/android'),
    'essays/broken.md': file('title: fine\nsub: a: b'),
    'essays/drafts/untitled-1.md': '{ "title": "Later" }\nText',
    'essays/rotten/c.md': file(),
    'essays/_scaffold.md': file("date: '{{DATE}}'"),
    '_root/login.md': file(),
    'skin/layouts/page.html': '',
  }

  it('keeps its settings, moves what clashes, and says why for each file', async () => {
    const { store, take, bySource } = await openImporter()
    const folder = folderOf(SITE)
    symlinkSync(join(folder, 'essays/a.md'), join(folder, 'essays/link.md'))
    const report = describeReport(await take(folder))

    expect(await bySource()).toMatchObject({
      'essays/a.md': { address: '/code/android/same/', tags: ['one tag'] },
      'essays/b.md': { address: '/pages/essays/b' },
      'essays/drafts/untitled-1.md': { draft: true, title: 'Later', name: 'untitled-1' },
      '_root/login.md': { address: '/pages/_root/login' },
    })
    expect((await collectionsOf(store, 'site'))[0]).toMatchObject({
      sort: 'title',
      direction: 'desc',
      pageSize: 5,
      latest: 10,
      summaryBy: 'heading',
      summaryCount: 2,
      scaffold: SITE['essays/_scaffold.md'],
    })
    for (const line of [
      'essays/broken.md: Line 3:',
      'essays/rotten/c.md: config.yml excludes ^rotten/',
      'essays/link.md: It is a link',
      'skin/layouts/page.html: config.yml uses this folder as "theme".',
      'essays/b.md: The address /code/android/same/ belongs to the page “Same” (essays/a). It is at /pages/essays/b instead.',
      "_root/login.md: The address /login clashes with Mullion's own /login.",
      'essays/: Its setting latest cannot be 900',
      'Imported from ruhoh: 4 added, 0 updated, 0 unchanged, 2 moved, 4 skipped.',
    ]) {
      expect(report).toContain(line)
    }
  })

  it('imports again without duplicates: from a copy, with changes, and sparing what was edited here', async () => {
    const { store, actor, take, bySource, pages } = await openImporter()
    const folder = folderOf(SITE)
    await take(folder)
    expect((await take(folder)).counts).toEqual({ added: 0, updated: 0, unchanged: 4 })

    await updatePage(store, actor, (await bySource())['_root/login.md'].id, { revision: 1, body: 'Edited here' })
    const copy = scratchFolder()
    cpSync(folder, copy, { recursive: true })
    writeFiles(copy, {
      'essays/a.md': file('title: Other'),
      '_root/login.md': file('', 'Edited there'),
      'config.yml': SITE['config.yml'].replace('/:categories/:title/', '/e/:filename'),
    })
    const { counts, notes } = await take(copy)
    expect(counts).toEqual({ added: 0, updated: 1, unchanged: 2 })
    expect(notes).toContainEqual({
      kind: 'skipped',
      source: '_root/login.md',
      reason: expect.stringContaining('edited here'),
    })
    expect((await bySource())['_root/login.md'].body).toBe('Edited here')
    expect(await pages.get('/code/android/same')).toMatchObject({ title: 'Other', url: '/e/a' })
  })

  it("leaves another site's file of the same name alone", async () => {
    const { take, titles } = await openImporter()
    await take(folderOf({ 'docs/about.md': file('title: First') }))
    await take(folderOf({ 'docs/about.md': file('title: Second'), 'docs/x.md': file(), 'docs/y.md': file() }))
    expect(await titles({ order: 'title' })).toEqual(['First', 'Second', 'X', 'Y'])
  })

  it('publishes nothing while its configuration is broken, and all once that is mended', async () => {
    const { take, titles } = await openImporter()
    const folder = folderOf({
      'config.yml': 'docs:\n  exclude: [secret\n',
      'docs/open.md': file(),
      'docs/secret.md': file(),
    })
    expect(describeReport(await take(folder))).toMatch(/config.yml: Line \d/)
    expect(await titles()).toEqual([])
    writeFiles(folder, { 'config.yml': 'docs:\n  exclude: [secret]\n' })
    await take(folder)
    expect(await titles()).toEqual(['Open'])
  })
})

it('reads a file alike however it was saved', async () => {
  const { take, bySource } = await openImporter()
  const text = file('title: “Café” – 5 €\ntags: [naïve]', 'Zoë’s line\n\nNext')
  const saved: Files = {
    'a/plain.md': text,
    'a/mark.md': `\uFEFF${text}`,
    'a/crlf.md': text.replaceAll('\n', '\r\n'),
    'a/cr.md': text.replaceAll('\n', '\r'),
    'a/le.md': iconv.encode(text, 'utf-16le', { addBOM: true }),
    'a/be.md': iconv.encode(text, 'utf-16be', { addBOM: true }),
    'a/windows.MD': iconv.encode(text, 'windows-1252'),
  }
  const { notes } = await take(folderOf(saved))
  expect(notes).toEqual([
    { kind: 'warning', source: 'a/windows.MD', reason: 'Line 2 is not UTF-8, so the file was read as windows-1252.' },
  ])
  const page = { title: '“Café” – 5 €', tags: ['naïve'], body: 'Zoë’s line\n\nNext' }
  expect(await bySource()).toMatchObject(Object.fromEntries(Object.keys(saved).map((source) => [source, page])))
})

it('takes along the pictures that pages show, also through an export', async () => {
  const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
    .png()
    .toBuffer()
  const body = '![a]({{ urls.media }}/a%20b.png) <img src="near.PNG"> ![c](../../outside.png) ![d](/media/broken.jpg)'
  const folder = folderOf({
    'docs/a.md': body,
    'docs/near.PNG': png,
    'media/a b.png': png,
    'media/unused.png': png,
    'media/broken.jpg': 'text',
  })
  const first = await openImporter()
  const { notes } = await first.take(folder)
  expect(notes.map(({ kind, source }) => `${kind} ${source}`)).toEqual([
    'skipped media/unused.png',
    'warning media/broken.jpg',
  ])
  expect((await first.take(folder)).counts.unchanged).toBe(1)

  const [second, exported] = [await openImporter(), scratchFolder()]
  await exportPages(first.store, first.actor, exported)
  expect((await second.take(exported)).notes).toEqual([])
  for (const { store } of [first, second]) {
    const page = await store.db.page.findFirstOrThrow()
    const uploads = await store.db.upload.findMany({ where: { subjectId: page.id, width: 8 } })
    expect(uploads.filter(({ id }) => page.body.includes(`/uploads/${id}`))).toHaveLength(2)
    expect(page.body).toContain('(../../outside.png)')
  }
})

describe('an export', () => {
  async function exported() {
    const library = await openImporter()
    const { store, actor, write } = library
    await createCollection(store, actor, {
      name: 'media',
      visibility: 'members',
      sort: 'rank',
      permalink: '/m/:title',
      scaffold: '# x\n',
    })
    await createCollection(store, actor, { name: 'empty' })
    const moved = await write(
      'media',
      { title: 'Ünï: one', z: { b: 1, a: ['3.10', null] }, published: false },
      { name: 'drafts/One', body: '---\n{% raw %}' },
    )
    await updatePage(store, actor, moved.id, { revision: 1, metadata: { ...moved.metadata, permalink: '/moved' } })
    await write('media', {}, { draft: true })
    const folder = scratchFolder()
    await exportPages(store, actor, folder)
    return { ...library, folder }
  }
  const contents = (folder: string) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => /\.(md|yml)$/.test(path))
      .sort()
      .map((path) => [path, readFileSync(join(folder, path), 'utf8').replace(/"id":"\w+","revision":\d+/g, '')])

  it('imports back the same into a new site, and changes nothing in its own', async () => {
    const first = await exported()
    expect((await first.take(first.folder)).counts).toEqual({ added: 0, updated: 0, unchanged: 2 })

    const second = await openImporter()
    expect(await second.take(first.folder)).toMatchObject({ counts: { added: 2 }, notes: [] })
    const again = scratchFolder()
    await exportPages(second.store, second.actor, again)
    expect(contents(again)).toEqual(contents(first.folder))
    expect(contents(again).map(([path]) => path)).toEqual([
      'media/_drafts/untitled.md',
      'media/drafts/One.md',
      'mullion.yml',
    ])
  })

  it('brings back an edit of one of its files', async () => {
    const { take, folder, bySource } = await exported()
    writeFiles(folder, { 'media/drafts/One.md': file('title: Edited') })
    expect((await take(folder)).counts).toEqual({ added: 0, updated: 1, unchanged: 1 })
    expect((await bySource())['media/drafts/One.md'].title).toBe('Edited')
  })

  it('does not go into a collection that is open to more people, nor into a folder with files', async () => {
    const first = await exported()
    const { store, actor, take, titles } = await openImporter()
    await createCollection(store, actor, { name: 'media' })
    expect(describeReport(await take(first.folder))).toContain('open to more people')
    expect(await titles()).toEqual([])
    await expect(exportPages(store, actor, first.folder)).rejects.toThrow('is not empty')
  })
})
