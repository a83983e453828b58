import type { FastifyReply, FastifyRequest } from 'fastify'
import { findUpload, readPixels } from '../../content/uploads/find.js'
import { notFound } from '../../problem.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { maySeeUpload } from '../uploads/access.js'

type Addressed = { Params: { id: string } }

/** No shared cache may keep a picture. A browser keeps it for an hour, and only for the same sign-in. */
const CACHING = { 'cache-control': 'private, max-age=3600', vary: 'cookie, authorization' }

export default function (app: App, portal: Portal): void {
  const config = { open: true }
  app.get<Addressed>('/uploads/:id', { config }, (request, reply) => send(request, reply, 'bytes'))
  app.get<Addressed>('/uploads/:id/thumbnail', { config }, (request, reply) => send(request, reply, 'thumbnail'))

  async function send(
    { viewer, params, headers }: FastifyRequest<Addressed>,
    reply: FastifyReply,
    copy: 'bytes' | 'thumbnail',
  ): Promise<FastifyReply> {
    const upload = await findUpload(portal.store, params.id)
    if (!upload || !(await maySeeUpload(portal, viewer, upload))) throw notFound()
    const etag = `"${upload.id}"`
    if (headers['if-none-match']?.includes(etag))
      return reply
        .code(304)
        .headers({ ...CACHING, etag })
        .send()

    const pixels = await readPixels(portal.store, upload.id, copy)
    if (!pixels) throw notFound()
    return reply
      .headers({ ...CACHING, etag })
      .type(upload.mediaType)
      .send(pixels)
  }
}
