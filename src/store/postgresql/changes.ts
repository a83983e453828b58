import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { newId } from '../../ids.js'
import { decodeTouched, encodeTouched, type Observer, type Touched } from '../driver.js'
import { driverMessage } from '../faults.js'
import { connectionTo } from './connection.js'

export const CHANNEL = 'mullion'
const HEARTBEAT_MS = 250
/** How long the cache is trusted after the last heartbeat that was answered set out. */
const TRUST_MS = 1000
const SILENCE_MS = 5000
/** PostgreSQL refuses a payload of 8000 bytes. */
const LARGEST_PAYLOAD = 7900

interface Changes {
  payload(touched: Touched): string
  inStep(): boolean
  close(): Promise<void>
}

/** Hears what other processes touched, on a connection of its own that is made again whenever it is lost. */
export async function listenForChanges(url: string, observer: Observer): Promise<Changes> {
  const origin = `${newId()} `
  const closing = new AbortController()
  let trustedUntil = 0
  let client = await listen()
  void keepListening()

  async function listen(): Promise<pg.Client> {
    const next = new pg.Client({ ...connectionTo(url), query_timeout: SILENCE_MS })
    next.on('error', () => {
      trustedUntil = 0
    })
    next.on('notification', ({ payload = '' }) => {
      if (!payload.startsWith(origin)) observer.onChange(decodeTouched(payload.slice(origin.length)))
    })
    try {
      await next.connect()
      const sentAt = performance.now()
      await next.query(`LISTEN ${CHANNEL}`)
      // Nobody knows what was missed before this.
      observer.onChange('everything')
      trustedUntil = sentAt + TRUST_MS
      return next
    } catch (error) {
      hangUp(next)
      throw error
    }
  }

  async function keepListening(): Promise<void> {
    let connected = true
    while (await sleep(HEARTBEAT_MS, true, { signal: closing.signal }).catch(() => false)) {
      try {
        if (connected) await heartbeat()
        else {
          client = await listen()
          observer.log.info('PostgreSQL is back, and the cache is in use again.')
        }
        connected = true
      } catch (error) {
        trustedUntil = 0
        hangUp(client)
        if (connected && !closing.signal.aborted) {
          observer.log.warn(`PostgreSQL is lost, and the cache is not used: ${driverMessage(error as Error)}`)
        }
        connected = false
      }
    }
    hangUp(client)
  }

  /** Notifications travel on this same connection, so its answer proves that the earlier ones have arrived. */
  async function heartbeat(): Promise<void> {
    const sentAt = performance.now()
    await client.query('SELECT 1')
    trustedUntil = sentAt + TRUST_MS
  }

  return {
    payload(touched) {
      const topics = encodeTouched(touched)
      return origin + (Buffer.byteLength(topics) > LARGEST_PAYLOAD ? encodeTouched('everything') : topics)
    },
    inStep: () => performance.now() < trustedUntil,
    async close() {
      closing.abort()
      trustedUntil = 0
      await client.end()
    },
  }
}

function hangUp(client: pg.Client): void {
  client.end().catch(() => {})
}
