import { z } from 'zod'
import { EFFECT_KINDS } from '../../editing/counts/effects.js'
import { discardDraft, publishDraft, readDraft } from '../../editing/drafts.js'
import { draftImpact } from '../../editing/impact.js'
import { requestSchema } from '../../editing/submit.js'
import { Problem } from '../../problem.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { noContent } from '../openapi.js'
import { changing, refParams as params, reading, tags, targetQuery } from '../widgetables/request.js'
import { outcomeShape, presentOutcome } from '../widgetables/shapes.js'

const querystring = targetQuery.omit({ draft: true })

const draftShape = z.object({
  updatedAt: z.iso.datetime(),
  lines: z.array(z.string()).describe('What publishing would change, in words.'),
  impact: z.object({
    reach: z.int(),
    effects: z.array(z.object({ kind: z.enum(EFFECT_KINDS), id: z.string().optional(), count: z.int() })),
    lines: z.array(z.string()),
  }),
})

const publishBody = requestSchema.omit({ draft: true }).extend({
  overwrite: z
    .boolean()
    .optional()
    .describe("Where someone changed a staged option meanwhile, take the draft's value."),
})

export default function (app: App, portal: Portal): void {
  app.get(
    '/widgetables/:ref/draft',
    {
      schema: {
        tags,
        summary: 'Read what your draft would change, and for how many people',
        description: 'A draft starts with the first edit that is sent with `draft: true`.',
        params,
        querystring,
        response: { 200: draftShape },
      },
    },
    async (request) => {
      const about = [...(await reading(portal, request)), request.query, request.locale] as const
      const draft = await readDraft(...about)
      if (!draft) throw new Problem('not_found', 'editing.no_draft')
      return { ...draft, updatedAt: draft.updatedAt.toISOString(), impact: await draftImpact(...about) }
    },
  )

  app.post(
    '/widgetables/:ref/draft/publish',
    {
      schema: {
        tags,
        summary: 'Publish your draft, as one step that can be undone',
        params,
        body: publishBody.strict(),
        response: { 200: outcomeShape },
      },
    },
    async (request) => {
      const { overwrite, ...target } = request.body
      return presentOutcome(portal, await publishDraft(...(await changing(portal, request)), target, { overwrite }))
    },
  )

  app.delete(
    '/widgetables/:ref/draft',
    { schema: { tags, summary: 'Discard your draft', params, querystring, response: noContent } },
    async (request, reply) => {
      await discardDraft(...(await changing(portal, request)), request.query)
      return reply.code(204).send()
    },
  )
}
