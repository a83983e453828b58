import { fastifyCompress } from '@fastify/compress'
import {
  type FastifyBaseLogger,
  type FastifyInstance,
  fastify,
  LogController,
  type onRouteHookHandler,
  type RawReplyDefaultExpression,
  type RawRequestDefaultExpression,
  type RawServerDefault,
} from 'fastify'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import { newId } from '../ids.js'
import { importFolder } from '../import-folder.js'
import type { Portal } from '../render/portal.js'
import { withoutBase } from '../urls.js'
import { answerError, answerErrors } from './errors.js'
import { API_PREFIX, describeApi } from './openapi.js'
import { readBodies } from './request/bodies.js'
import { identifyRequests } from './request/context.js'
import { MOST_BODY_BYTES } from './request/form-body.js'
import { logRequests } from './request/log.js'
import { refuseOverload } from './request/overload.js'
import { addViews } from './views.js'
import { ZOD_COMPILERS } from './zod-compilers.js'

export type App = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>

/** The whole web application, not yet listening. `onRoute` is told of each of its routes. */
export async function buildApp(portal: Portal, onRoute?: onRouteHookHandler): Promise<App> {
  const { url, settings } = portal
  const thisProcess = newId().slice(0, 6)
  let requests = 0
  const app = fastify({
    loggerInstance: portal.log as FastifyBaseLogger,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => `${thisProcess}-${++requests}`,
    schemaController: { compilersFactory: ZOD_COMPILERS },
    bodyLimit: MOST_BODY_BYTES,
    requestTimeout: 300_000,
    trustProxy: settings.trustProxy.length > 0 && settings.trustProxy,
    rewriteUrl: url.base ? (request) => withoutBase(request.url ?? '/', url.base) : undefined,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 1000 },
    frameworkErrors: (error, request, reply) => answerError(portal, error, request, reply),
  }).withTypeProvider<ZodTypeProvider>()

  if (onRoute) app.addHook('onRoute', onRoute)
  await app.register(fastifyCompress, { encodings: ['gzip'], globalDecompression: false })
  await addViews(app, portal)
  answerErrors(app, portal)
  logRequests(app)
  refuseOverload(app)
  identifyRequests(app, portal)
  await readBodies(app)
  await describeApi(app, portal)

  await addRoutes(app, portal, 'routes')
  await app.register((api: App) => addRoutes(api, portal, 'api'), { prefix: API_PREFIX })
  return app
}

/** Each file in the folder is one resource, and its default export adds that resource's routes. */
async function addRoutes(app: App, portal: Portal, name: string): Promise<void> {
  const resources = await importFolder<(app: App, portal: Portal) => unknown>(new URL(`./${name}/`, import.meta.url))
  for (const addResource of resources) await addResource(app, portal)
}
