import { setImmediate as turn } from 'node:timers/promises'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { Problem } from '../../src/problem.js'
import { type Cache, type CacheSources, createCache } from '../../src/store/cache/cache.js'
import { createTouches } from '../../src/store/cache/touches.js'
import { estimateBytes } from '../../src/store/cache/weigh.js'
import type { Db, Reader } from '../../src/store/types.js'
import { gate } from '../support/stores.js'

interface World extends Cache {
  time: number
  /** How often `name` was written. */
  version(name: string): number
  write(name: string): void
  /** Reads it, pauses, and only then declares its topic: the worst order. */
  read(reader: Pick<Reader, 'cached'>, name: string, pause?: () => Promise<unknown>): Promise<number>
}

function createWorld(sources: Partial<CacheSources> = {}): World {
  const touches = createTouches()
  const versions = new Map<string, number>()
  const world: World = {
    ...createCache({
      ...{ db: {} as Db, dialect: 'sqlite', now: () => new Date(world.time), clock: () => world.time },
      ...{ bytes: 1e6, touches, inStep: () => true, faults: () => 0, ...sources },
    }),
    time: 1000,
    version: (name) => versions.get(name) ?? 0,
    write(name) {
      versions.set(name, world.version(name) + 1)
      touches.touch(new Set([name]))
    },
    read: (reader, name, pause) =>
      reader.cached(name, async (inner) => {
        const version = world.version(name)
        await pause?.()
        inner.on(name)
        return version
      }),
  }
  return world
}

describe('the cache', () => {
  it('loads once however many ask, even across an unrelated write', async () => {
    const world = createWorld()
    const slow = gate()
    const first = world.read(world, 'a', () => slow.opened)
    world.write('b')
    const second = world.read(world, 'a')
    slow.open()
    await Promise.all([first, second])
    for (let index = 0; index < 1000; index++) world.write(`other:${index}`)
    await world.read(world, 'a')
    expect(world.stats()).toMatchObject({ misses: 1, hits: 1 })
  })

  it('neither keeps nor shares a load that a write overtook', async () => {
    const world = createWorld()
    const slow = gate()
    const before = world.read(world, 'a', () => slow.opened)
    world.write('a')
    const after = world.read(world, 'a')
    slow.open()
    expect([await before, await after, await world.read(world, 'a')]).toEqual([0, 1, 1])
  })

  it('passes topics and times up from a nested hit', async () => {
    const world = createWorld()
    const timed = (reader: Pick<Reader, 'cached'>): Promise<number> =>
      reader.cached('timed', async ({ until }) => {
        until(new Date(world.time + 10))
        return world.time
      })
    const page = (): Promise<number[]> =>
      world.cached('page', async (reader) => [await world.read(reader, 'a'), await timed(reader)])
    await Promise.all([world.read(world, 'a'), timed(world)])
    expect(await page()).toEqual([0, 1000])
    world.write('a')
    world.time = 1009
    expect(await page()).toEqual([1, 1000])
    world.time = 1010
    expect(await page()).toEqual([1, 1010])
  })

  it('neither keeps nor shares what is built on until(0)', async () => {
    const world = createWorld()
    const page = (name: string): Promise<string> =>
      world.cached('page', (reader) =>
        reader.cached('personal', async ({ until }) => {
          await turn()
          until(0)
          return name
        }),
      )
    expect([...(await Promise.all([page('ann'), page('bo')])), await page('cy')]).toEqual(['ann', 'bo', 'cy'])
  })

  it.each([
    ['a refusal until its topic is touched', new Problem('not_found', 'problem.not_found'), 1],
    ['an outage not at all', new Problem('unavailable', 'store.busy'), 2],
    ['a bug not at all', new Error('bug'), 2],
  ])('keeps what was made of %s', async (_, error, loads) => {
    const world = createWorld()
    const load = vi.fn(async (reader: Reader) => {
      reader.on('a')
      throw error
    })
    const page = (): Promise<string> =>
      world.cached('page', (reader) => reader.cached('part', load).catch(() => 'tile'))
    expect([await page(), await page()]).toEqual(['tile', 'tile'])
    expect(load).toHaveBeenCalledTimes(loads)
    world.write('a')
    await page()
    await expect(world.cached('part', load)).rejects.toBe(error)
    expect(load).toHaveBeenCalledTimes(loads + 2)
  })

  it('does not keep a load during which the database failed', async () => {
    let faults = 0
    const world = createWorld({ faults: () => faults })
    await world.cached('page', async () => `made do after fault ${++faults}`)
    expect(await world.cached('page', async () => 'whole')).toBe('whole')
  })

  it.each([{ bytes: 0 }, { inStep: () => false }])('keeps nothing beyond the outer call with %o', async (sources) => {
    const world = createWorld(sources)
    const page = (): Promise<number> =>
      world.cached('page', async (reader) => (await world.read(reader, 'a')) + (await world.read(reader, 'a')))
    await page()
    await page()
    expect(world.stats()).toEqual({ misses: 4, hits: 0, bytes: 0 })
  })

  it('stays within its bytes, dropping what was used longest ago', async () => {
    const world = createWorld({ bytes: 100_000 })
    const favourite = vi.fn(async () => 'kept')
    for (let index = 0; index < 200; index++) {
      await world.cached('favourite', favourite)
      await world.cached(`estimated:${index}`, async () => ({ rows: [{ text: 'x'.repeat(2000) }] }))
      await world.cached(
        `weighed:${index}`,
        async () => null,
        () => 5000,
      )
      expect(world.stats().bytes).toBeLessThanOrEqual(100_000)
    }
    await world.cached('huge', async () => Buffer.alloc(90_000))
    await world.cached('favourite', favourite)
    expect(favourite).toHaveBeenCalledOnce()
    expect(await world.cached('estimated:0', async () => 'reloaded')).toBe('reloaded')
    expect(await world.cached('huge', async () => 'reloaded')).toBe('reloaded')
  })

  it('weighs maps, sets, buffers and cycles', () => {
    const value = { map: new Map([['k', new Set([Buffer.alloc(10_000)])]]), self: {} }
    value.self = value
    expect(estimateBytes(value)).toBeGreaterThan(10_000)
    expect(estimateBytes(value)).toBeLessThan(11_000)
  })

  it('never answers with less than had been written when it was asked, in any interleaving', async () => {
    const name = fc.constantFrom('a', 'b', 'c')
    const step = fc.oneof(
      fc.record({ write: name }),
      fc.record({ ask: fc.tuple(name, name) }),
      fc.record({ finish: fc.nat() }),
    )
    const property = fc.asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), async (steps) => {
      const world = createWorld()
      const paused: (() => void)[] = []
      const pause = (): Promise<void> => new Promise((resolve) => paused.push(resolve))
      const answers: Promise<boolean>[] = []
      for (const step of steps) {
        if ('write' in step) world.write(step.write)
        else if ('finish' in step) paused.splice(step.finish % paused.length, 1)[0]?.()
        else {
          const [first, second] = step.ask
          const least = [world.version(first), world.version(second)] as const
          const page = world.cached(`page:${step.ask}`, async (reader) => ({
            first: await world.read(reader, first, pause),
            second: await world.read(reader, second, pause),
          }))
          answers.push(page.then((page) => page.first >= least[0] && page.second >= least[1]))
        }
        await turn()
      }
      for (; paused.length > 0; await turn()) paused.shift()?.()
      expect(await Promise.all(answers)).not.toContain(false)
    })
    await fc.assert(property, { seed: 8, numRuns: 300 })
  })
})
