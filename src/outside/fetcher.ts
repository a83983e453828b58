import { setTimeout as sleep } from 'node:timers/promises'
import type { Logger } from 'pino'
import type { Agent } from 'undici'
import { Problem } from '../problem.js'
import type { Store } from '../store/types.js'
import { createTurns } from '../turns.js'
import { claim, readStatus, type Status, saveCopy, saveFailure } from './copies.js'
import { failure } from './failure.js'
import { makeRoom, ROOM_BYTES } from './make-room.js'
import { type Obtained, obtain } from './obtain.js'
import { CLAIM_MS } from './schedule.js'
import type { Source } from './source.js'

const TIME_LIMIT_MS = 10_000
const MOST_AT_ONCE = 8
const MOST_WAITING = 1000
const POLL_MS = 200

export interface Fetcher {
  /** Asks the source once, however many call, unless another process has done so since `seen`. Never rejects. */
  refresh(source: Source<unknown>, seen: Status | undefined): Promise<void>
  /** The source's status once its first attempt has ended, in whichever process, or when the time limit has passed. */
  firstOutcome(id: string): Promise<Status | undefined>
  close(): Promise<void>
}

interface FetcherParts {
  store: Store
  allow: readonly string[]
  log: Pick<Logger, 'warn' | 'error'>
  timeLimitMs?: number
  /** The bytes that all copies together may take. */
  room?: number
}

export function createFetcher(parts: FetcherParts): Fetcher {
  const { store, allow, log, timeLimitMs = TIME_LIMIT_MS, room = ROOM_BYTES } = parts
  const attempts = new Map<string, Promise<void>>()
  const watches = new Map<string, Promise<Status | undefined>>()
  const inTurn = createTurns(MOST_AT_ONCE)
  let agent: Promise<Agent> | undefined
  let closed = false
  let bytesUntilCheck = 0

  async function refresh(source: Source<unknown>, seen: Status | undefined): Promise<void> {
    if (attempts.size >= MOST_WAITING) return
    await shared(attempts, source.id, () =>
      inTurn(() => attempt(source, seen)).catch((err) => log.error({ err }, 'An outside copy could not be stored')),
    )
  }

  async function attempt(source: Source<unknown>, seen: Status | undefined): Promise<void> {
    if (closed || !(await claim(store, source, seen, CLAIM_MS)) || closed) return
    agent ??= import('./guarded-agent.js').then(({ guardedAgent }) => guardedAgent(allow))
    const line = { agent: await agent, signal: AbortSignal.timeout(timeLimitMs) }

    const outcome = await obtain(line, source, seen?.digest ? seen : undefined).catch(asProblem)
    if (!(outcome instanceof Problem)) return keep(source, outcome)
    if (closed) return
    // A path or a query may itself be a key, as in a private calendar's address.
    log.warn(
      { host: new URL(source.url).host, reason: outcome.phrase.key, code: outcome.details.code },
      'A source failed',
    )
    await saveFailure(store, source, outcome, (seen?.failures ?? 0) + 1)
  }

  /** Adding up all copies takes a scan, so it is done once for each fiftieth of the room that is written. */
  async function keep(source: Source<unknown>, obtained: Obtained<unknown>): Promise<void> {
    await saveCopy(store, source, obtained)
    if (obtained !== 'unchanged') bytesUntilCheck -= obtained.document.body.length
    if (bytesUntilCheck >= 0) return
    bytesUntilCheck = room / 50
    await makeRoom(store, room)
  }

  function asProblem(err: unknown): Problem {
    if (err instanceof Problem) return err
    log.error({ err }, 'An outside answer could not be read')
    return failure('damaged')
  }

  async function watch(id: string): Promise<Status | undefined> {
    const end = performance.now() + timeLimitMs + 1000
    let status: Status | undefined
    while (!closed) {
      status = await readStatus(store, id)
      if (status?.digest || status?.failure || performance.now() > end) break
      await Promise.race([sleep(POLL_MS), attempts.get(id) ?? sleep(POLL_MS)])
    }
    return status
  }

  return {
    refresh,
    firstOutcome: (id) => shared(watches, id, () => watch(id)),
    async close() {
      closed = true
      await (await agent)?.destroy()
      await Promise.allSettled([...attempts.values(), ...watches.values()])
    },
  }
}

function shared<Result>(
  running: Map<string, Promise<Result>>,
  id: string,
  start: () => Promise<Result>,
): Promise<Result> {
  const work = running.get(id) ?? start().finally(() => running.delete(id))
  running.set(id, work)
  return work
}
