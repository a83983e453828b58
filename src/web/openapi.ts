import { fastifySwagger } from '@fastify/swagger'
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod'
import { z } from 'zod'
import { VERSION } from '../package-root.js'
import type { Portal } from '../render/portal.js'
import type { App } from './app.js'

export const API_PREFIX = '/api/v1'
export const noContent = { 204: z.undefined().describe('Done') }

const DESCRIPTION =
  'Send `Authorization: Bearer TOKEN`, with a token from `POST /tokens`. ' +
  'An error is `{ "error": { "code", "message", "fields"? } }`: 401 `unauthenticated`, 403 `forbidden`, ' +
  '404 `not_found`, 409 `locked` or `conflict`, 413 `too_large`, 422 `invalid`, 429 `rate_limited`, 503 `unavailable`.'

/** Serves the OpenAPI document that the routes' zod schemas make. */
export async function describeApi(app: App, { url }: Portal): Promise<void> {
  await app.register(fastifySwagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Mullion', version: VERSION, description: DESCRIPTION },
      servers: [{ url: url(API_PREFIX) }],
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
      security: [{ token: [] }],
    },
    stripBasePath: false,
    transformObject: jsonSchemaTransformObject,
    transform(route) {
      if (!route.url.startsWith(`${API_PREFIX}/`)) return { schema: { hide: true }, url: route.url }
      return { ...jsonSchemaTransform(route), url: route.url.slice(API_PREFIX.length) }
    },
  })
  app.get(`${API_PREFIX}/openapi.json`, { config: { open: true }, schema: { hide: true } }, () => app.swagger())
}
