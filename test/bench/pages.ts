// What reading pages costs with 100 of them and with 100,000: `npm run bench:pages [-- COUNT]`, with the cache off.
// DATABASE_URL and SMALL_DATABASE_URL name two empty PostgreSQL databases to use in place of SQLite.
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { neighbourOf } from '../../src/content/pages/read/list.js'
import { recentlyChanged } from '../../src/content/pages/read/recent.js'
import { shelfOf } from '../../src/content/pages/read/shelf.js'
import { createCollection, updateCollection } from '../../src/content/pages/write/collections.js'
import { openStore } from '../../src/store/open.js'
import { libraryOf } from '../content/pages/library.js'
import { addMany } from '../content/pages/many.js'

const SMALL = 100
const LARGE = Number(process.argv[2] ?? 100_000)
const ROUNDS = 101
const root = mkdtempSync(join(tmpdir(), 'mullion-bench-'))

try {
  const sites = [await siteOf(SMALL, process.env.SMALL_DATABASE_URL), await siteOf(LARGE, process.env.DATABASE_URL)]
  console.log(
    `${sites[0].store.dialect}, Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. The quickest round, in ms.\n`,
  )
  console.log(`| Case | ${SMALL} pages | ${LARGE.toLocaleString('en')} pages | Ratio |\n|---|---:|---:|---:|`)
  for (const [index, [name, , rounds = ROUNDS]] of sites[0].cases.entries()) {
    const times: number[][] = [[], []]
    // In turns, so that whatever else the machine does falls on both alike.
    for (let round = 0; round < rounds; round++) {
      for (const side of round % 2 ? [0, 1] : [1, 0]) times[side].push(await timeOf(sites[side].cases[index][1]))
    }
    const [small, large] = times.map((list) => Math.min(...list))
    console.log(`| ${name} | ${small.toFixed(2)} | ${large.toFixed(2)} | ${(large / small).toFixed(2)} |`)
  }
  for (const { store } of sites) await store.close()
} finally {
  rmSync(root, { recursive: true, force: true })
}

async function siteOf(count: number, databaseUrl?: string) {
  const store = await openStore({ folder: mkdtempSync(join(root, 'site-')), databaseUrl, cacheBytes: 0 })
  const { actor, scope, pages, write } = await libraryOf(store)
  const posts = await createCollection(store, actor, { name: 'posts' })
  await addMany(store, posts, count)
  if (databaseUrl) await store.write(({ db }) => db.$executeRaw`ANALYZE`)

  const shelf = await shelfOf(scope)
  const middle = await store.db.page.findFirstOrThrow({ where: { name: `post-${count / 2}` } })
  const halfway = { page: `${count / 20}` }
  const { next } = await pages.list({ at: halfway })
  const expecting = (length: number, list: unknown[]) => {
    if (list.length !== length || list.includes(null))
      throw new Error(`Expected ${length} results, not ${JSON.stringify(list)}.`)
  }
  const listing = (query: Parameters<typeof pages.list>[0]) => async () =>
    expecting(10, (await pages.list(query)).items)
  let written = 0

  const cases: [string, () => Promise<unknown>, number?][] = [
    ['A list of 10 with summaries and its total', listing({ collection: 'posts', summaries: true })],
    ['A list by title', listing({ order: 'title' })],
    ['A list by tag', listing({ tag: 'tag3' })],
    ['The last page of a list', listing({ at: { page: `${count / 10}` } })],
    ['The middle of a list, by a link', listing({ at: next ?? undefined })],
    ['All tags with their counts', async () => expecting(10, await pages.tags())],
    [
      'Previous and next',
      async () =>
        expecting(2, [
          await neighbourOf(shelf, posts, middle.id, 'previous'),
          await neighbourOf(shelf, posts, middle.id, 'next'),
        ]),
    ],
    ['A page by its address', async () => expecting(1, [(await pages.get(middle.address ?? '')) ?? null])],
    [
      "The API's list",
      async () =>
        expecting(10, (await recentlyChanged(store, actor, { published: true, drafts: true, limit: 10 })).rows),
    ],
    ['Publishing a page', () => write('posts', { title: `New ${++written}`, date: '2000-01-01', tags: ['new'] }), 21],
    ['The middle of a list, by a typed number', listing({ at: halfway }), 21],
    ['A search', async () => expecting(10, (await pages.search('kettle')).items), 3],
    ['A new permalink format', () => updateCollection(store, actor, 'posts', { permalink: '/:year/:title' }), 1],
  ]
  return { store, cases }
}

async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now()
  await work()
  return performance.now() - began
}
