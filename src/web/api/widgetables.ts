import { z } from 'zod'
import { nameSchema } from '../../arrangement/edits.js'
import { readArrangement } from '../../editing/arrangements.js'
import { submissionSchema, submitEdits } from '../../editing/submit.js'
import { readUsage } from '../../editing/usage.js'
import { viewAs } from '../../editing/view-as.js'
import { parseInput } from '../../problem.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { changing, refParams as params, reading, tags, targetQuery } from '../widgetables/request.js'
import { arrangementShape, outcomeShape, presentArrangement, presentOutcome } from '../widgetables/shapes.js'

const usageShape = z.object({ id: z.string(), closed: z.int(), folded: z.int(), moved: z.int() })

const personaQuery = targetQuery.extend({
  as: z.enum(['visitor', 'member']),
  groups: z
    .union([nameSchema, z.array(nameSchema).max(100)])
    .optional()
    .describe('Repeat it for each group.'),
})

export default function (app: App, portal: Portal): void {
  app.get(
    '/widgetables/:ref',
    {
      schema: {
        tags,
        summary: 'Read the arrangement, as you see it or as the editor of one layer does',
        params,
        querystring: targetQuery.partial(),
        response: { 200: arrangementShape },
      },
    },
    async (request) => {
      const { layer, group, draft } = request.query
      const target = layer || group || draft ? parseInput(targetQuery, request.query) : undefined
      return presentArrangement(portal, await readArrangement(...(await reading(portal, request)), target))
    },
  )

  app.post(
    '/widgetables/:ref/edits',
    {
      schema: {
        tags,
        summary: 'Apply edits to one layer: all of them, or none',
        params,
        body: submissionSchema,
        response: { 200: outcomeShape },
      },
    },
    async (request) => presentOutcome(portal, await submitEdits(...(await changing(portal, request)), request.body)),
  )

  app.get(
    '/widgetables/:ref/view-as',
    {
      schema: {
        tags,
        summary: "See the site's or a group's layer as a visitor or a member would",
        params,
        querystring: personaQuery,
        response: {
          200: arrangementShape.extend({ admitted: z.boolean().describe('Whether they can open the page.') }),
        },
      },
    },
    async (request) => {
      const { as, groups = [], ...target } = request.query
      const seen = await viewAs(...(await reading(portal, request)), target, { as, groups: [groups].flat() })
      return { ...presentArrangement(portal, seen.arrangement), admitted: seen.admitted }
    },
  )

  app.get(
    '/widgetables/:ref/usage',
    {
      schema: {
        tags,
        summary: "Count who closed, folded or moved each widget of the site's or a group's layer",
        params,
        querystring: targetQuery,
        response: { 200: z.object({ widgets: z.array(usageShape) }) },
      },
    },
    async (request) => {
      const usage = await readUsage(...(await reading(portal, request)), request.query)
      return { widgets: [...usage].map(([id, counts]) => ({ id, ...counts })) }
    },
  )
}
