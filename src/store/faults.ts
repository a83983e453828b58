import { Problem } from '../problem.js'

export type FaultKind =
  'busy' | 'deadlock' | 'locked' | 'full' | 'read_only' | 'disk' | 'damaged' | 'unreachable' | 'unconfirmed'

/**
 * The database cannot serve just now, through no fault of the query. It has no `code`, since Prisma replaces errors
 * that have one; `explainFault` makes it a Problem on the far side of Prisma.
 */
export class Fault extends Error {
  readonly kind: FaultKind

  constructor(kind: FaultKind, cause?: unknown) {
    super(cause instanceof Error ? `${kind}: ${driverMessage(cause)}` : kind, { cause })
    this.name = 'Fault'
    this.kind = kind
  }
}

/** These change nothing, and usually end by themselves. */
const PASSING: FaultKind[] = ['busy', 'deadlock', 'locked', 'unreachable']

export function explainFault(error: unknown): unknown {
  if (!(error instanceof Fault)) return error
  const key = `store.${error.kind === 'deadlock' ? 'busy' : error.kind}`
  return new Problem('unavailable', key, undefined, {
    cause: error,
    details: PASSING.includes(error.kind) ? { retryAfter: 2 } : {},
  })
}

export function faultKindOf(error: unknown): FaultKind | undefined {
  const fault = error instanceof Problem ? error.cause : error
  return fault instanceof Fault ? fault.kind : undefined
}

/** Catch it outside `write`: a statement that fails ends its transaction. */
export function isUniqueViolation(error: unknown): boolean {
  return hasPrismaCode(error, 'P2002')
}

/** A row was written that points at one which is gone. */
export function isMissingReference(error: unknown): boolean {
  return hasPrismaCode(error, 'P2003')
}

function hasPrismaCode(error: unknown, code: string): boolean {
  return error instanceof Error && 'code' in error && error.code === code
}

/** The code that SQLite, PostgreSQL or the socket gave, whether or not Prisma's adapter has wrapped the error. */
export function driverCode(error: unknown): string {
  const { code, cause } = error as { code?: string; cause?: { originalCode?: string; kind?: string } }
  return cause?.originalCode ?? cause?.kind ?? code ?? ''
}

export function driverMessage(error: Error): string {
  return (
    (error.cause as { originalMessage?: string } | undefined)?.originalMessage || error.message || driverCode(error)
  )
}
