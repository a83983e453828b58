import { Problem, type Values } from '../problem.js'

/** Why a source gave no good copy. The reason names a message under `outside.reason`. */
export function failure(reason: string, values?: Values, details?: Record<string, unknown>): Problem {
  return new Problem('unavailable', `outside.reason.${reason}`, values, { details })
}

export function isFailure(error: unknown, ...reasons: string[]): boolean {
  return error instanceof Problem && reasons.some((reason) => error.phrase.key === `outside.reason.${reason}`)
}
