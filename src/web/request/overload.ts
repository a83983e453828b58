import { overloaded } from '../../problem.js'
import type { App } from '../app.js'

const MOST_OPEN = 1000
const LONGEST_TURN_MS = 1000
const FEWEST_IN_LONG_TURN = 100

/**
 * Answers 503 where a queue would grow. Requests that wait for PostgreSQL pile up as open ones. With SQLite each is
 * finished before the next is read, so they pile up unread, and that shows as one long turn of the event loop.
 */
export function refuseOverload(app: App): void {
  let open = 0
  let inTurn = 0
  let turnBegan = 0
  const close = (): void => {
    open--
  }
  const endTurn = (): void => {
    inTurn = 0
  }

  app.addHook('onRequest', (request, _reply, done) => {
    if (inTurn++ === 0) {
      turnBegan = performance.now()
      setImmediate(endTurn)
    }
    const behind = inTurn > FEWEST_IN_LONG_TURN && performance.now() - turnBegan > LONGEST_TURN_MS
    const busy = (behind || open >= MOST_OPEN) && !request.routeOptions.config.anonymous
    done(busy ? overloaded(1) : undefined)
  })

  // Counted from here, so that clients who are slow to send their bodies cannot take all the places.
  app.addHook('preHandler', (_request, reply, done) => {
    if (!reply.raw.destroyed) {
      open++
      reply.raw.on('close', close)
    }
    done()
  })
}
