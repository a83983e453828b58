import { expect, it, onTestFinished } from 'vitest'
import { readStatus } from '../../src/outside/copies.js'
import { createFetcher } from '../../src/outside/fetcher.js'
import { FORMATS } from '../../src/outside/formats.js'
import { sourceFor } from '../../src/outside/source.js'
import { DIALECTS, openTestStore, useDatabases } from '../support/stores.js'
import { startOrigin } from './origin.js'

const databases = useDatabases()

it.each(DIALECTS)('on %s, copies that outgrow their room go: the unused first, then the largest', async (dialect) => {
  let time = Date.UTC(2030, 4, 8)
  const store = await openTestStore({ ...(await databases.place(dialect)), clock: () => time })
  const origin = await startOrigin((reply, { url = '' }) => reply.end('x'.repeat(Number(url.slice(1)))))
  const fetcher = createFetcher({ store, allow: ['127.0.0.1'], log: console, room: 1000 })
  onTestFinished(() => fetcher.close())
  const sourceOf = (bytes: number) => sourceFor(`${origin.url}/${bytes}`, FORMATS.text)

  await fetcher.refresh(sourceOf(100), undefined)
  time += 2 * 86_400_000
  for (const bytes of [600, 350, 200]) await fetcher.refresh(sourceOf(bytes), undefined)

  const statuses = await Promise.all([100, 600, 350, 200].map((bytes) => readStatus(store, sourceOf(bytes).id)))
  const dropped = { digest: null, failure: { key: 'outside.reason.no_room' } }
  expect(statuses).toMatchObject([dropped, dropped, { failure: null }, { failure: null }])
})
