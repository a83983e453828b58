import { describe, expect, it } from 'vitest'
import { renderOnDemand } from '../../../src/content/on-demand.js'
import { pagesInTemplate } from '../../../src/content/pages/for-templates.js'
import { createCollection, deleteCollection, updateCollection } from '../../../src/content/pages/write/collections.js'
import { deletePage, updatePage } from '../../../src/content/pages/write/save.js'
import type { Turn } from '../../../src/kit/pages.js'
import { compile } from '../../../src/mustache/index.js'
import { DIALECTS, openTestStore, useDatabases } from '../../support/stores.js'
import { libraryOf } from './library.js'
import { addMany } from './many.js'

const databases = useDatabases()

describe.each(DIALECTS)('on %s', (dialect) => {
  async function open(settings = {}) {
    const library = await libraryOf(await openTestStore(await databases.place(dialect)))
    const { store, actor, scope } = library
    return {
      ...library,
      posts: await createCollection(store, actor, { name: 'posts', ...settings }),
      set: (changes: object) => updateCollection(store, actor, 'posts', changes),
      draw: (source: string) =>
        renderOnDemand(compile(source), (demand) => ({
          pages: pagesInTemplate(scope, demand, {}, { collection: 'posts' }),
        })),
    }
  }

  it('sorts by date, title or any key, either way, and has neighbours in that order', async () => {
    const { write, titles, set, draw } = await open()
    await write('posts', { title: 'zebra', date: '2020-01-01 23:00 -0800', rank: 10 })
    await write('posts', { title: 'Äpfel', date: '2020-01-02 01:00 +0000', rank: -1.5 })
    await write('posts', { title: 'Part 10', date: '1960-05-05', rank: '9' })
    await write('posts', { title: 'part 2' })
    const neighbours = '{{#pages.all}}{{previous.title}}<{{title}}<{{next.title}};{{/pages.all}}'
    expect(await draw(neighbours)).toContain('Part 10<Äpfel<zebra;')

    for (const [sort, direction, order] of [
      ['date', 'desc', ['zebra', 'Äpfel', 'Part 10', 'part 2']],
      ['date', 'asc', ['part 2', 'Part 10', 'Äpfel', 'zebra']],
      ['title', 'asc', ['Äpfel', 'part 2', 'Part 10', 'zebra']],
      ['title', 'desc', ['zebra', 'Part 10', 'part 2', 'Äpfel']],
      ['rank', 'asc', ['Äpfel', 'Part 10', 'zebra', 'part 2']],
      ['rank', 'desc', ['zebra', 'Part 10', 'Äpfel', 'part 2']],
    ]) {
      await set({ sort, direction })
      expect(await titles({ collection: 'posts' }), `${sort} ${direction}`).toEqual(order)
    }
    expect(await draw(neighbours)).toBe('<zebra<Part 10;zebra<Part 10<Äpfel;Part 10<Äpfel<part 2;Äpfel<part 2<;')
  })

  it('finds words in any letter case, titles first, and takes % and _ as they are', async () => {
    const { write, pages } = await open()
    await write(
      'posts',
      { title: 'Opening', date: '2021-01-01' },
      { body: 'In der **Straße** gibt es Äpfel, 100% frisch. ΟΔΟΣ' },
    )
    await write('posts', { title: 'ÄPFEL', date: '2020-01-01', tags: ['Obst'] })
    await write('posts', { title: 'Äpfel, secretly' }, { draft: true })
    for (const [words, titles] of Object.entries({
      äpfel: ['ÄPFEL', 'Opening'],
      'STRASSE äpfel': ['Opening'],
      '"strasse gibt"': ['Opening'],
      '"gibt strasse"': [],
      οδος: ['Opening'],
      obst: ['ÄPFEL'],
      '%': ['Opening'],
      _: [],
      strong: [],
      secretly: [],
      ' ': [],
    })) {
      expect(
        (await pages.search(words)).items.map(({ title }) => title),
        words,
      ).toEqual(titles)
    }
  })

  it('counts tags and categories through edits, drafts, closed collections and deletions', async () => {
    const { store, actor, write, pages, titles } = await open()
    await createCollection(store, actor, { name: 'notes' })
    await createCollection(store, actor, { name: 'minutes', visibility: 'members' })
    const first = await write('posts', {
      title: 'A',
      tags: ['Tea', 'tea', 'cake'],
      categories: 'code/android',
      author: 'Mei',
    })
    const second = await write('notes', { title: 'B', tags: 'TEA', category: 2013 })
    await write('posts', { title: 'Draft', tags: ['tea', 'secret'] }, { draft: true })
    await write('minutes', { title: 'Closed', tags: ['tea', 'secret'] })
    const counts = async (kind: 'tags' | 'categories') =>
      (await pages[kind]()).map(({ name, count }) => `${name.toLowerCase()} ${count}`)

    expect(await counts('tags')).toEqual(['cake 1', 'tea 2'])
    expect(await counts('categories')).toEqual(['2013 1', 'code/android 1'])
    expect(await titles({ tag: 'tea', order: 'title' })).toEqual(['A', 'B'])
    expect(await titles({ category: 'code' })).toEqual([])
    expect(await pages.list({ tag: 'tea', category: 'Code/Android', author: 'mei' })).toMatchObject({
      total: 1,
      items: [{ title: 'A' }],
    })

    await updatePage(store, actor, first.id, { revision: 1, metadata: { title: 'A', tags: ['tea'] } })
    expect(await counts('tags')).toEqual(['tea 2'])
    await updatePage(store, actor, first.id, { revision: 2, draft: true })
    expect(await counts('tags')).toEqual(['tea 1'])
    await deletePage(store, actor, second.id)
    await deleteCollection(store, actor, 'minutes')
    expect([await counts('tags'), await titles(), await store.db.pageList.count()]).toEqual([[], [], 0])
  })

  it('pages through a long list alike by number, forwards and backwards, and searches all of it', async () => {
    const { store, posts, pages } = await open()
    await addMany(store, posts, 2150)
    const read = (at: Turn) => pages.list({ limit: 100, at })
    const numbers = Array.from({ length: 22 }, (_, index) => index + 1)
    const expected = (page: number) =>
      Array.from({ length: page < 22 ? 100 : 50 }, (_, index) => `Post ${2150 - (page - 1) * 100 - index}`)

    for (const [side, order] of [
      ['next', numbers],
      ['previous', numbers.toReversed()],
    ] as const) {
      let turn: Turn | null = { page: `${order[0]}` }
      for (const page of order) {
        const listing = await read(turn ?? { page: '0' })
        expect(listing.items.map(({ title }) => title)).toEqual(expected(page))
        turn = listing[side]
      }
      expect(turn).toBeNull()
    }
    const { navigation } = await read({ page: '11' })
    expect(navigation.map(({ page, from }) => page + (from ? '*' : ''))).toEqual([
      '1',
      '9*',
      '10*',
      '11*',
      '12*',
      '13*',
      '22',
    ])
    for (const turn of [...navigation, { page: '12', from: '11.gone' }]) {
      expect((await read(turn)).items[0]?.title).toBe(expected(Number(turn.page))[0])
    }
    expect((await pages.search('"post 999"')).items.map(({ title }) => title)).toEqual(['Post 999'])
  })

  it('moves every page to a new format or none, and keeps the old addresses', async () => {
    const { write, set, pages } = await open()
    await write('posts', { title: 'One', date: '2020-01-01', a: 'x', b: 'y' })
    await write('posts', { title: 'Two', date: '2020-02-01', a: 'y', b: 'x' })
    await expect(set({ permalink: '/:year' })).rejects.toMatchObject({
      phrase: { values: { address: '/2020', name: 'posts/one' } },
    })
    await expect(set({ permalink: '/admin/:title' })).rejects.toMatchObject({ phrase: { values: { route: '/admin' } } })
    expect((await pages.get('posts/two'))?.url).toBe('/pages/posts/two')

    await set({ permalink: '/:a' })
    await set({ permalink: '/:b' })
    expect([(await pages.get('/x'))?.title, (await pages.get('/pages/posts/two'))?.url]).toEqual(['Two', '/x'])
  })

  it('lets one of several simultaneous saves through, and keeps the texts of the others', async () => {
    const { store, actor, write, pages } = await open()
    const { id } = await write('posts', { title: 'Shared', tags: 'a' })
    const saves = await Promise.allSettled(
      ['1', '2', '3', '4'].map((body) => updatePage(store, actor, id, { revision: 1, body })),
    )
    expect(saves.filter(({ status }) => status === 'fulfilled')).toHaveLength(1)
    expect((await store.db.pageRevision.findMany()).map(({ body }) => body).sort()).toEqual(['', '1', '2', '3', '4'])

    const twins = await Promise.all([1, 2, 3].map(() => write('posts', { title: 'Twin', tags: 'a' })))
    expect(twins.map(({ name }) => name).sort()).toEqual(['twin', 'twin-2', 'twin-3'])
    expect(await pages.tags()).toMatchObject([{ count: 4 }])
  })

  it('gives templates their names, and loads only what they use', async () => {
    const { store, write, draw } = await open({ latest: 1, pageSize: 2, sort: 'title', direction: 'asc' })
    await write(
      'posts',
      { title: 'A', date: '2020-03-04', tags: ['tea'], days: ['mon', 'tue'] },
      { body: 'One\ntwo\n\nThree {{title}}' },
    )
    await write('posts', { title: 'B', date: '2021-01-01', tags: ['tea', 'cake'], categories: 'code/android' })
    await write('posts', { title: 'C' })
    const queriesOf = async (source: string) => {
      const before = store.stats().queries
      await draw(source)
      return store.stats().queries - before
    }
    expect(await queriesOf('{{#pages}}nothing{{/pages}}')).toBe(0)
    await draw('{{#pages.all}}{{title}}{{/pages.all}}')
    expect(await queriesOf('{{#pages.all}}{{content}}{{/pages.all}}')).toBeGreaterThan(0)

    for (const [source, drawn] of Object.entries({
      '{{#pages.latest}}{{id}} {{{url}}} {{date}}{{/pages.latest}}': 'posts/b /pages/posts/b Jan 1, 2021',
      '{{#pages.paginator}}{{title}}{{#days}} {{.}}{{/days}};{{/pages.paginator}}': 'A mon tue;B;',
      '{{#pages.paginator_navigation}}{{name}} {{{url}}} {{is_active_page}};{{/pages.paginator_navigation}}':
        '1 /pages/posts true;2 /pages/posts?page=2 false;',
      '{{#pages.tags.all}}{{name}} {{count}}{{#pages}} {{title}}{{/pages}};{{/pages.tags.all}}': 'cake 1 B;tea 2 A B;',
      '{{pages.categories.code/android.count}} {{^pages.tags.none}}none{{/pages.tags.none}}': '1 none',
      '{{#pages.latest}}{{#tags}}{{name}} {{count}};{{/tags}}{{/pages.latest}}': 'tea 2;cake 1;',
      '{{#pages.tags.tea.pages}}{{{summary}}}|{{{content}}}{{/pages.tags.tea.pages}}':
        '<p>One\ntwo</p>|<p>One\ntwo</p>\n<p>Three {{title}}</p>|',
      '{{pages.collections.posts.count}} {{pages.collections.none.count}}': '3 0',
    })) {
      expect((await draw(source)).replaceAll('&#x2F;', '/'), source).toBe(drawn)
    }
  })
})
