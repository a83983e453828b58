import { fastifyFormbody } from '@fastify/formbody'
import { fastifyMultipart } from '@fastify/multipart'
import { Problem } from '../../problem.js'
import { isStorable } from '../../text/storable.js'
import type { App } from '../app.js'
import { formFrom, readMultipart } from './form-body.js'

const MOST_DEPTH = 32

/** Makes `request.body` plain data that any route can store, whether it came as JSON or as either kind of form. */
export async function readBodies(app: App): Promise<void> {
  const parseJson = app.getDefaultJsonParser('error', 'error')
  app.removeAllContentTypeParsers()
  app.addContentTypeParser<string>('application/json', { parseAs: 'string' }, (request, text, done) =>
    text.trim() === '' ? done(null, undefined) : parseJson(request, text, done),
  )
  await app.register(fastifyFormbody, { parser: (text) => formFrom(new URLSearchParams(text)) })
  await app.register(fastifyMultipart)

  app.addHook('preValidation', (request, _reply, done) => {
    if (request.url.includes('%00')) throw new Problem('invalid', 'problem.nul')
    if (!request.isMultipart()) {
      checkData(request.body, [])
      return done()
    }
    readMultipart(request)
      .catch(refuseUnreadable)
      .then((form) => {
        request.body = form
        checkData(form, [])
      })
      .then(() => done(), done)
  })
}

/** The parser's own errors, such as a missing boundary or a body that ends early, carry no status. */
function refuseUnreadable(error: unknown): never {
  if (error instanceof Problem || !(error instanceof Error) || 'statusCode' in error) throw error
  throw new Problem('invalid', 'problem.unreadable', { reason: error.message })
}

function checkData(value: unknown, path: string[]): void {
  if (typeof value === 'string' && !isStorable(value)) {
    throw new Problem('invalid', 'problem.nul', undefined, { field: path.join('.') || 'body' })
  }
  if (typeof value !== 'object' || value === null || value instanceof File) return
  if (path.length >= MOST_DEPTH) throw new Problem('invalid', 'problem.too_deep', { limit: MOST_DEPTH })
  for (const [name, inner] of Object.entries(value)) {
    checkData(name, path)
    checkData(inner, [...path, name])
  }
}
