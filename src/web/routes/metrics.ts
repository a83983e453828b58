import { hashSecret } from '../../accounts/secret.js'
import { createMetrics } from '../../operations/metrics.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'

export default function (app: App, { store, settings: { metricsToken } }: Portal): void {
  if (!metricsToken) return
  const metrics = createMetrics(store)

  app.addHook('onResponse', ({ method, routeOptions }, { statusCode, elapsedTime }, done) => {
    metrics.observe({ method, route: routeOptions.url ?? 'unknown', status: statusCode, seconds: elapsedTime / 1000 })
    done()
  })

  app.get('/metrics', { config: { anonymous: true } }, async (request, reply) => {
    reply.header('cache-control', 'no-store')
    // How long it takes to compare hashes tells nothing about the token.
    if (hashSecret(request.headers.authorization ?? '') !== hashSecret(`Bearer ${metricsToken}`)) {
      return reply.code(401).header('www-authenticate', 'Bearer').send()
    }
    return reply.type('text/plain; version=0.0.4; charset=utf-8').send(await metrics.report())
  })
}
