import { createHash } from 'node:crypto'
import type { ClientConfig } from 'pg'
import { driverCode, type FaultKind } from '../faults.js'

export function connectionTo(url: string): ClientConfig {
  return { connectionString: url, fallback_application_name: 'mullion', connectionTimeoutMillis: 5000, keepAlive: true }
}

/** PostgreSQL names an advisory lock by a 64-bit number. */
export function lockNumber(name: string): bigint {
  return createHash('sha256').update(`mullion:${name}`).digest().readBigInt64BE()
}

/** By the start of the SQLSTATE, the first match winning. */
const FAULTS: [string, FaultKind][] = [
  ['40P01', 'deadlock'],
  ['40001', 'deadlock'],
  ['55P03', 'locked'],
  ['57014', 'busy'],
  ['53100', 'full'],
  ['53', 'busy'],
  ['25006', 'read_only'],
  ['58', 'disk'],
  ['XX001', 'damaged'],
  ['XX002', 'damaged'],
  ['080', 'unreachable'],
  ['57P', 'unreachable'],
  ['25P03', 'unreachable'],
  ['28', 'unreachable'],
  ['3D000', 'unreachable'],
]
const LOST = /^(E[A-Z_]+|DatabaseNotReachable|ConnectionClosed|SocketTimeout|TlsConnectionError)$/
// The driver gives these no code.
const LOST_MESSAGE = /^(Connection terminated|Query read timeout|timeout expired|Client .* not queryable)/
const POOL_MESSAGE = 'timeout exceeded when trying to connect'

export function classify(error: unknown): FaultKind | undefined {
  if (!(error instanceof Error)) return undefined
  const code = driverCode(error)
  if (LOST.test(code) || LOST_MESSAGE.test(error.message)) return 'unreachable'
  if (error.message === POOL_MESSAGE) return 'busy'
  return FAULTS.find(([start]) => code.startsWith(start))?.[1]
}
