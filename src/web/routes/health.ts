import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'

export default function (app: App, { store }: Portal): void {
  app.get('/healthz', { config: { anonymous: true } }, async (_request, reply) => {
    reply.header('cache-control', 'no-store')
    return (await store.healthy()) ? { status: 'ok' } : reply.code(503).send({ status: 'database_unavailable' })
  })
}
