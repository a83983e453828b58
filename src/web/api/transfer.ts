import { z } from 'zod'
import { nameSchema } from '../../arrangement/edits.js'
import { requestSchema } from '../../editing/submit.js'
import { copyProfile, previewCopy } from '../../editing/transfer/copy.js'
import { exportLayer } from '../../editing/transfer/export.js'
import { importLayer, previewImport, type Transferred } from '../../editing/transfer/import.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { changing, flag, refParams as params, reading, tags, targetQuery } from '../widgetables/request.js'
import { outcomeShape, presentOutcome } from '../widgetables/shapes.js'

const body = z.strictObject({
  ...requestSchema.shape,
  ...targetQuery.shape,
  preview: flag.optional().describe('Answer with what it would come to, and change nothing.'),
})

const transferredShape = outcomeShape.extend({ skipped: z.int().describe('Widgets that are not available here.') })

export default function (app: App, portal: Portal): void {
  const present = (outcome: Transferred): z.output<typeof transferredShape> => ({
    ...presentOutcome(portal, outcome),
    skipped: outcome.skipped,
  })

  app.get(
    '/widgetables/:ref/export',
    {
      schema: {
        tags,
        summary: 'Download one layer as YAML, without its secrets',
        params,
        querystring: targetQuery,
        produces: ['application/yaml'],
        response: { 200: z.string() },
      },
    },
    async (request, reply) => {
      const { filename, text } = await exportLayer(...(await reading(portal, request)), request.query)
      reply.header('content-disposition', `attachment; filename="${filename}"`)
      return reply.type('application/yaml; charset=utf-8').send(text)
    },
  )

  app.post(
    '/widgetables/:ref/import',
    {
      config: { upload: true },
      schema: {
        tags,
        summary: "Replace one layer with a file's, as one step that can be undone",
        description: 'A refusal lists each fault in `error.faults`, as `{ line, column, message }`.',
        consumes: ['application/json', 'multipart/form-data'],
        params,
        body: body.extend({ file: z.union([z.string(), z.file()], 'input.required').describe('The YAML.') }),
        response: { 200: transferredShape },
      },
    },
    async (request) => {
      const { file, preview, ...target } = request.body
      const content = typeof file === 'string' ? file : new Uint8Array(await file.arrayBuffer())
      const verb = preview ? previewImport : importLayer
      return present(await verb(...(await changing(portal, request)), target, content, request.locale))
    },
  )

  app.post(
    '/widgetables/:ref/copy',
    {
      schema: {
        tags,
        summary: "Replace a group's layer on its profile with a copy of another group's",
        params,
        body: body.extend({ from: nameSchema.describe("The other group's name.") }),
        response: { 200: transferredShape },
      },
    },
    async (request) => {
      const { from, preview, ...target } = request.body
      return present(await (preview ? previewCopy : copyProfile)(...(await changing(portal, request)), target, from))
    },
  )
}
