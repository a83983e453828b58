import { overloaded } from './problem.js'

type TakeTurn = <T>(work: () => Promise<T>) => Promise<T>

/** Runs at most `atOnce` jobs and lets `mostWaiting` queue. Any more are refused at once rather than answered late. */
export function createTurns(atOnce: number, mostWaiting = Number.POSITIVE_INFINITY): TakeTurn {
  const waiting: (() => void)[] = []
  let running = 0

  return async (work) => {
    if (running < atOnce) running++
    else if (waiting.length < mostWaiting) await new Promise<void>((resolve) => waiting.push(resolve))
    else throw overloaded(2)

    try {
      return await work()
    } finally {
      const next = waiting.shift()
      if (next) next()
      else running--
    }
  }
}
