import type { App } from '../app.js'

const SLOW_MS = 1000

/** Writes, refusals and slow answers are logged at `info`, and the rest at `debug`. A query may hold a secret link. */
export function logRequests(app: App): void {
  const everything = ['debug', 'trace'].includes(app.log.level)
  app.addHook('onResponse', (request, reply, done) => {
    const { method } = request
    const status = reply.statusCode
    const ms = Math.round(reply.elapsedTime)
    const notable = status >= 400 || ms >= SLOW_MS || (method !== 'GET' && method !== 'HEAD')
    if (notable || everything) {
      const entry = {
        method,
        path: request.url.split('?')[0],
        status,
        ms,
        address: request.ip,
        user: request.viewer?.user?.username,
      }
      request.log[notable ? 'info' : 'debug'](entry, 'request')
    }
    done()
  })
}
