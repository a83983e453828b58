import { z } from 'zod'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { visitOf } from '../scene.js'

const Word = z.string().max(200)

/** Only under `serve --dev`, so no other server loads the checker. */
export default function (app: App, portal: Portal): void {
  if (!portal.settings.dev) return

  app.get('/workbench', async (request, reply) => {
    const { describeShelf } = await import('../workbench.js')
    return reply.page('workbench/shelf', describeShelf(visitOf(request, portal)))
  })

  const bench = { params: z.object({ name: Word }), querystring: z.object({ use: Word.optional() }) }
  app.get('/workbench/:name', { schema: bench }, async (request, reply) => {
    const { describeBench } = await import('../workbench.js')
    return reply.page(
      'workbench/bench',
      describeBench(visitOf(request, portal), request.params.name, request.query.use),
    )
  })

  const since = { querystring: z.object({ since: Word }) }
  app.get(
    '/catalog-changed',
    { schema: since, config: { anonymous: true }, logLevel: 'warn' },
    async (request, reply) => reply.code(request.query.since === portal.catalog.version ? 204 : 200).send(),
  )
}
