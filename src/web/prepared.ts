import { gzipSync } from 'node:zlib'
import type { FastifyReply } from 'fastify'
import { digest } from '../render/fingerprint.js'

/** An answer that is sent many times, and so is encoded, tagged and compressed only once. */
export interface Prepared {
  type: string
  body: Buffer
  etag: string
  gzipped?: Buffer
}

const COMPRESSIBLE = /^text\/|json|xml/
const TAKES_GZIP = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/

export function prepare(type: string, body: Buffer): Prepared {
  return { type, body, etag: `W/"${digest(body)}"` }
}

export function sendPrepared(reply: FastifyReply, prepared: Prepared): FastifyReply {
  const { headers } = reply.request
  const { type, body, etag } = prepared
  reply.header('etag', etag).header('vary', 'accept-encoding')
  if (headers['if-none-match']?.includes(etag)) return reply.code(304).send()

  reply.header('content-type', type)
  if (!TAKES_GZIP.test(headers['accept-encoding'] ?? '') || !COMPRESSIBLE.test(type)) return reply.send(body)
  // Copied, since zlib's result is a view of a larger buffer that it would keep alive.
  prepared.gzipped ??= Buffer.from(new Uint8Array(gzipSync(body)).buffer)
  return reply.header('content-encoding', 'gzip').send(prepared.gzipped)
}
