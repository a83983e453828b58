import { LRUCache } from 'lru-cache'
import { Problem } from '../../problem.js'
import type { Reader } from '../types.js'
import { slotOf, type Touches } from './touches.js'
import { estimateBytes } from './weigh.js'

/** What a load has declared so far, with all that was nested in it. */
interface Needs {
  slots: Set<number>
  until: number
}

/** A finished load. */
interface Entry {
  result: Promise<unknown>
  slots: number[]
  until: number
  /** A count of writes at which it was true: at first the one at which its load began, since a write may race it. */
  trueAt: number
}

interface Loading {
  needs: Needs
  began: number
  startedAt: number
  entry: Promise<Entry>
}

interface Shelf {
  entries: { get(key: string): Entry | undefined; set(key: string, entry: Entry, options: { size: number }): unknown }
  loading: Map<string, Loading>
}

interface Request<T> {
  key: string
  load(reader: Reader): Promise<T>
  weigh?(value: T): number
}

export interface CacheSources extends Pick<Reader, 'db' | 'dialect' | 'now'> {
  bytes: number
  clock(): number
  touches: Touches
  /** Whether `touches` knows of other processes' writes. */
  inStep(): boolean
  /** How many queries have failed for a fault of the database. */
  faults(): number
}

export interface Cache {
  cached: Reader['cached']
  stats(): { hits: number; misses: number; bytes: number }
}

const ENTRY_BYTES = 400
/** Nobody waits for a load that has run this long: it may never end. */
const HUNG_MS = 30_000

export function createCache({ db, dialect, now, bytes, clock, touches, inStep, faults }: CacheSources): Cache {
  const kept = new LRUCache<string, Entry>({ maxSize: Math.max(bytes, 1), maxEntrySize: Math.ceil(bytes / 4) || 1 })
  const shared: Shelf = { entries: kept, loading: new Map() }
  let hits = 0
  let misses = 0

  function cached<T>(shelf: Shelf, caller: Needs | undefined, request: Request<T>): Promise<T> {
    const entry = shelf.entries.get(request.key)
    if (!entry || !isTrue(entry)) return obtain(shelf, request).then((loaded) => deliver<T>(loaded, caller))
    if (shelf === shared) hits++
    return deliver(entry, caller)
  }

  /** Shares a load that is under way only if it turns out to be as fresh as one begun now. */
  async function obtain<T>(shelf: Shelf, request: Request<T>): Promise<Entry> {
    const askedAt = touches.count
    for (let other = joinable(shelf, request.key); other; other = joinable(shelf, request.key)) {
      const entry = await other.entry
      if (entry.until <= clock()) break
      if (other.began >= askedAt || isTrue(entry)) return entry
    }
    const needs: Needs = { slots: new Set(), until: Number.POSITIVE_INFINITY }
    const began = touches.count
    const loading = { needs, began, startedAt: performance.now(), entry: run(shelf, request, needs, began) }
    shelf.loading.set(request.key, loading)
    return loading.entry
  }

  function joinable(shelf: Shelf, key: string): Loading | undefined {
    const other = shelf.loading.get(key)
    if (!other || other.needs.until === 0 || performance.now() - other.startedAt > HUNG_MS) return undefined
    return touches.touchedSince(other.needs.slots, other.began) ? undefined : other
  }

  async function run<T>(shelf: Shelf, { key, load, weigh }: Request<T>, needs: Needs, began: number): Promise<Entry> {
    misses++
    const faultsBefore = faults()
    const result = (async () => load(readerFor(shelf, needs)))()
    const [outcome] = await Promise.allSettled([result])
    if (shelf.loading.get(key)?.needs === needs) shelf.loading.delete(key)

    // A load may have caught a fault and made do. A refusal such as "not found" holds as long as what it read.
    const unsound = faults() !== faultsBefore || (outcome.status === 'rejected' && !isRefusal(outcome.reason))
    const entry: Entry = { result, slots: [...needs.slots], until: unsound ? 0 : needs.until, trueAt: began }
    if (outcome.status === 'fulfilled' && isTrue(entry)) {
      const weight = shelf === shared ? Math.ceil((weigh ?? estimateBytes)(outcome.value)) : 0
      shelf.entries.set(key, entry, { size: ENTRY_BYTES + 2 * key.length + 8 * entry.slots.length + weight })
    }
    return entry
  }

  function isTrue(entry: Entry): boolean {
    if (entry.until !== Number.POSITIVE_INFINITY && entry.until <= clock()) return false
    if (touches.touchedSince(entry.slots, entry.trueAt)) return false
    entry.trueAt = touches.count
    return true
  }

  function readerFor(shelf: Shelf, needs: Needs): Reader {
    return {
      db,
      dialect,
      now,
      cached: (key, load, weigh) => cached(shelf, needs, { key, load, weigh }),
      on(...topics) {
        for (const topic of topics) needs.slots.add(slotOf(topic))
      },
      until(time) {
        needs.until = Math.min(needs.until, Number(time) || 0)
      },
    }
  }

  return {
    // With the cache off or out of step, the calls nested in this one still share their loads, and then all is forgotten.
    cached: (key, load, weigh) =>
      cached(bytes > 0 && inStep() ? shared : { entries: new Map(), loading: new Map() }, undefined, {
        key,
        load,
        weigh,
      }),
    stats: () => ({ hits, misses, bytes: kept.calculatedSize }),
  }
}

function deliver<T>(entry: Entry, caller: Needs | undefined): Promise<T> {
  if (caller) {
    for (const slot of entry.slots) caller.slots.add(slot)
    caller.until = Math.min(caller.until, entry.until)
  }
  return entry.result as Promise<T>
}

function isRefusal(error: unknown): boolean {
  return error instanceof Problem && error.code !== 'unavailable'
}
