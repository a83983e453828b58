import type { Phrase, Problem } from '../problem.js'
import { topic } from '../store/topics.js'
import { type Fetched, Prisma, type Reader, type Store } from '../store/types.js'
import type { Held, Obtained } from './obtain.js'
import { backOffMs, SHORTEST_GAP_MS } from './schedule.js'
import { digestOf, type Source } from './source.js'

/** A source's row without its body. */
export interface Status extends Held {
  digest: string | null
  fetchedAt: Date | null
  failure: Phrase | null
  failures: number
  nextAt: Date
}

export function cachedStatus(reader: Reader, id: string): Promise<Status | undefined> {
  return reader.cached(`outside:status:${id}`, (inner) => {
    inner.on(topic.fetched(id))
    return readStatus(inner, id)
  })
}

export async function readStatus({ db }: Reader, id: string): Promise<Status | undefined> {
  const row = await db.fetched.findUnique({ where: { id }, omit: { body: true } })
  return row ? { ...row, failure: row.failure as Phrase | null } : undefined
}

/** The stored body, parsed. It is cached under the body's digest, so only a changed body is parsed again. */
export function cachedValue<Value>(reader: Reader, source: Source<Value>, digest: string): Promise<Value> {
  return reader.cached(valueKey(source, digest), async (inner) => {
    const [row] = await inner.db.$queryRaw<Fetched[]>`
      SELECT "url", "contentType", "digest", "body" FROM "Fetched" WHERE "id" = ${source.id}`
    if (!row) throw new Error('The stored copy has just been pruned.')
    if (row.digest !== digest) inner.until(0)
    return source.format.read({ url: row.url, contentType: row.contentType, body: Buffer.from(row.body ?? []) })
  })
}

/** Takes the next attempt, unless another process has done so since `seen` was read. */
export function claim(
  store: Store,
  source: Source<unknown>,
  seen: Status | undefined,
  forMs: number,
): Promise<boolean> {
  const { id, url } = source
  return store.write(async (writer) => {
    await writer.lock(`fetched:${id}`)
    const current = await readStatus(writer.reader, id)
    if (current?.nextAt.getTime() !== seen?.nextAt.getTime()) return false

    const nextAt = new Date(writer.now().getTime() + forMs)
    await writer.db.fetched.upsert({
      where: { id },
      create: { id, url, nextAt },
      update: { nextAt },
      select: { id: true },
    })
    writer.touch(topic.fetched(id))
    return true
  })
}

export async function saveCopy<Value>(
  store: Store,
  source: Source<Value>,
  obtained: Obtained<Value>,
  nextAt?: Date,
): Promise<void> {
  const success = {
    fetchedAt: store.now(),
    failure: Prisma.DbNull,
    failures: 0,
    nextAt: nextAt ?? after(store, SHORTEST_GAP_MS),
  }
  if (obtained === 'unchanged') return save(store, source, success)

  const { document, discovered, value } = obtained
  const digest = digestOf(`${document.url} ${document.contentType} ${digestOf(document.body)}`)
  await store.cached(valueKey(source, digest), async () => value)
  await save(store, source, { ...success, ...document, body: new Uint8Array(document.body), digest, discovered })
}

/** Leaves the last good copy as it is. */
export function saveFailure(store: Store, source: Source<unknown>, problem: Problem, failures: number): Promise<void> {
  const nextAt = after(store, backOffMs(failures, problem.details.retryAfter, store.now()))
  return save(store, source, {
    failure: { key: problem.phrase.key, values: problem.phrase.values ?? {} },
    failures,
    nextAt,
  })
}

type Change = Partial<Prisma.FetchedCreateInput> & { nextAt: Date }

async function save(store: Store, { id, url }: Source<unknown>, change: Change): Promise<void> {
  await store.write(async (writer) => {
    await writer.db.fetched.upsert({
      where: { id },
      create: { id, url, ...change },
      update: change,
      select: { id: true },
    })
    writer.touch(topic.fetched(id))
  })
}

function valueKey(source: Source<unknown>, digest: string): string {
  return `outside:value:${source.id}:${digest}`
}

function after(reader: Reader, ms: number): Date {
  return new Date(reader.now().getTime() + ms)
}
