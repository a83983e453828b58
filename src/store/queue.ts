import { Fault } from './faults.js'

export interface Queue {
  /** Resolves when it is the caller's turn, who must then `leave`. Rejects if the queue is full or `patienceMs` pass. */
  enter(): Promise<void>
  leave(): void
  /** Resolves once nobody is inside or waiting. */
  drained(): Promise<void>
}

/** First come, first served, `width` at a time. */
export function createQueue(width: number, mostWaiting: number, patienceMs: number): Queue {
  const waiting = new Set<() => void>()
  const onDrained: (() => void)[] = []
  let inside = 0

  function admitNext(): void {
    const [next] = waiting
    if (next) next()
    else if (--inside === 0) for (const resolve of onDrained.splice(0)) resolve()
  }

  return {
    async enter() {
      if (inside < width) return void inside++
      if (waiting.size >= mostWaiting) throw new Fault('busy')
      return new Promise((resolve, reject) => {
        const timer = setTimeout(() => {
          waiting.delete(admit)
          reject(new Fault('busy'))
        }, patienceMs)
        const admit = (): void => {
          waiting.delete(admit)
          clearTimeout(timer)
          resolve()
        }
        waiting.add(admit)
      })
    },
    // SQLite answers without ever returning to the event loop, so a run of writes would keep every view waiting.
    leave: () => void setImmediate(admitNext),
    drained: async () => (inside === 0 ? undefined : new Promise((resolve) => onDrained.push(resolve))),
  }
}
