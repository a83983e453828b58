import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify'
import type { Site } from '../accounts/site.js'
import { VISITOR } from '../accounts/viewer.js'
import { explain } from '../language/locale.js'
import { notFound, Problem, STATUS_OF } from '../problem.js'
import type { Portal } from '../render/portal.js'
import type { App } from './app.js'
import { setContext } from './request/context.js'
import { tooLarge } from './request/form-body.js'
import { securityHeaders } from './request/headers.js'
import { visitOf } from './scene.js'
import { drawPage } from './shell.js'

/** Stands in for the site when its record was not, or could not be, read. */
const UNREAD_SITE: Site = {
  id: 'site',
  name: 'Mullion',
  logoId: null,
  accent: null,
  access: 'signed_in',
  signUp: 'off',
  language: 'en',
  timeZone: 'UTC',
  dateFormat: 'medium',
  embedHosts: [],
  sample: false,
}

export function answerErrors(app: App, portal: Portal): void {
  app.setErrorHandler((error, request, reply) => answerError(portal, error, request, reply))
  app.setNotFoundHandler(() => {
    throw notFound()
  })
}

/** The API's error object for a program, and a page of ours for a person. */
export async function answerError(
  portal: Portal,
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const problem = problemOf(error)
  const status = STATUS_OF[problem.code]
  if (status >= 500 && problem.cause) request.log.error({ err: problem.cause }, 'The request failed.')
  if (!request.site) {
    setContext(request, UNREAD_SITE, VISITOR)
    reply.headers(securityHeaders(portal, UNREAD_SITE))
  }
  setRefusalStatus(reply, problem).header('cache-control', 'no-store').header('x-request-id', request.id)
  const { message, fields } = explain(problem, request.t)

  if (request.url.startsWith('/api/') || request.headers.accept?.includes('application/json')) {
    const named = Object.keys(fields).length > 0 && { fields }
    return reply
      .type('application/json')
      .send(JSON.stringify({ error: { ...problem.details, code: problem.code, message, ...named } }))
  }

  const reading = request.method === 'GET' || request.method === 'HEAD'
  const signInUrl = portal.url('/login', { next: reading && request.url !== '/' && portal.url(request.url) })
  if (status === 401 && reading) return reply.redirect(signInUrl, 303)

  const data = {
    title: request.t(`shell.error.${problem.code}`),
    status,
    message,
    posted: !reading,
    signInUrl: !request.viewer.user && status < 405 && signInUrl,
    reference: status >= 500 && request.id,
  }
  const html = await drawPage(
    visitOf(request, portal),
    { path: request.url, plain: status >= 500 || request.site === UNREAD_SITE },
    'place/error',
    data,
  )
  return reply.type('text/html; charset=utf-8').send(html)
}

export function setRefusalStatus(reply: FastifyReply, { code, details }: Problem): FastifyReply {
  if (typeof details.retryAfter === 'number') reply.header('retry-after', details.retryAfter)
  return reply.code(STATUS_OF[code])
}

function problemOf(error: unknown): Problem {
  if (error instanceof Problem) return error
  const { statusCode = 500, message } = Object(error) as FastifyError
  if (statusCode === 413) return tooLarge(false)
  if (statusCode === 404) return notFound()
  if (statusCode < 500) return new Problem('invalid', 'problem.unreadable', { reason: message })
  return new Problem('fault', 'problem.fault', undefined, { cause: error })
}
