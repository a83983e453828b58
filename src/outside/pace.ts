import { setImmediate as nextTurn } from 'node:timers/promises'
import { failure } from './failure.js'

const SLICE_MS = 10
const MOST_WORK_MS = 15_000

/** Awaited between the small steps of a long job. */
export type Pace = () => Promise<void> | undefined

/** Lets requests be served every few milliseconds, and gives up on a job that will not end. */
export function createPace(): Pace {
  let worked = 0
  let since = performance.now()

  async function rest(slice: number): Promise<void> {
    worked += slice
    if (worked > MOST_WORK_MS) throw failure('too_complex')
    await nextTurn()
    since = performance.now()
  }

  return () => {
    const slice = performance.now() - since
    return slice > SLICE_MS ? rest(slice) : undefined
  }
}
