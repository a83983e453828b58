import { z } from 'zod'
import { STEP_KINDS } from '../../editing/draft-store.js'
import { readHistory, restoreRevision } from '../../editing/history.js'
import { requestSchema, revisionSchema } from '../../editing/submit.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { changing, reading, refParams, tags, targetQuery } from '../widgetables/request.js'
import { outcomeShape, presentOutcome } from '../widgetables/shapes.js'

const revision = z.coerce.number().pipe(revisionSchema)

const entryShape = z.object({
  revision: z.int(),
  at: z.iso.datetime(),
  author: z.object({ username: z.string(), displayName: z.string() }).nullable(),
  kind: z.enum(STEP_KINDS),
  lines: z.array(z.string()).describe("What changed, in words. No option's value is quoted."),
  current: z.boolean(),
})

export default function (app: App, portal: Portal): void {
  app.get(
    '/widgetables/:ref/history',
    {
      schema: {
        tags,
        summary: "List a layer's changes of the last 90 days, newest first",
        params: refParams,
        querystring: targetQuery
          .omit({ draft: true })
          .extend({ before: revision.optional(), limit: z.coerce.number().int().min(1).max(100).optional() }),
        response: {
          200: z.object({ entries: z.array(entryShape), next: z.int().optional().describe('The next `before`.') }),
        },
      },
    },
    async (request) => {
      const { before, limit, ...target } = request.query
      const page = await readHistory(...(await reading(portal, request)), target, request.locale, { before, limit })
      return { ...page, entries: page.entries.map((entry) => ({ ...entry, at: entry.at.toISOString() })) }
    },
  )

  app.post(
    '/widgetables/:ref/history/:revision/restore',
    {
      schema: {
        tags,
        summary: 'Bring a layer back to how it stood after a revision, as one step that can be undone',
        params: refParams.extend({ revision }),
        body: requestSchema.strict(),
        response: { 200: outcomeShape },
      },
    },
    async (request) => {
      const outcome = await restoreRevision(...(await changing(portal, request)), request.body, request.params.revision)
      return presentOutcome(portal, outcome)
    },
  )
}
