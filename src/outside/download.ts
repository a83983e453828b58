import type { Dispatcher } from 'undici'
import { Problem } from '../problem.js'
import { readBody } from './body.js'
import { failure } from './failure.js'
import type { Document } from './source.js'

const MOST_REDIRECTS = 5
const REDIRECTS = [301, 302, 303, 307, 308]
const USER_AGENT = 'Mullion (self-hosted portal; feed and calendar reader)'

export interface Validators {
  etag: string | null
  lastModified: string | null
}

export interface Wish {
  url: string
  accept: string
  /** Sent for as long as the request stays on the origin of `url`. */
  secretHeaders: Record<string, string>
  /** Those of the copy in hand. */
  validators?: Validators
}

export interface Line {
  agent: Dispatcher
  signal: AbortSignal
}

export type Download = (Document & Validators) | 'unchanged'

/** Throws only failures, which hold neither the address nor a header. */
export async function download(line: Line, wish: Wish): Promise<Download> {
  try {
    return await follow(line, wish)
  } catch (error) {
    if (error instanceof Problem) throw error
    throw line.signal.aborted ? failure('timeout') : networkFailure(error)
  }
}

async function follow({ agent, signal }: Line, wish: Wish): Promise<Download> {
  let url = new URL(wish.url)
  let secretHeaders = wish.secretHeaders
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    if (url.protocol !== 'http:' && url.protocol !== 'https:') throw failure('scheme')
    const { statusCode, headers, body } = await agent.request({
      origin: url.origin,
      path: url.pathname + url.search,
      method: 'GET',
      headers: { ...plainHeaders(wish), ...secretHeaders },
      signal,
    })
    const header = (name: string): string | undefined => [headers[name]].flat()[0]

    try {
      if (statusCode === 304 && wish.validators) return 'unchanged'
      if (statusCode < 300) {
        return {
          url: url.href,
          body: await readBody(body, header('content-encoding'), Number(header('content-length'))),
          contentType: header('content-type') ?? null,
          etag: header('etag') ?? null,
          lastModified: header('last-modified') ?? null,
        }
      }
      const location =
        REDIRECTS.includes(statusCode) && URL.parse(escapedBytes(header('location') ?? 'http://'), url.href)
      if (!location) throw statusFailure(statusCode, header('retry-after'))
      if (location.origin !== url.origin) secretHeaders = {}
      url = location
    } finally {
      // Dropping an unread body raises an abort error on it, which is of no interest.
      body.on('error', () => {}).destroy()
    }
  }
  throw failure('redirects')
}

/** A header is read as Latin-1, but servers put a path's UTF-8 there as it is. */
function escapedBytes(location: string): string {
  return location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`)
}

function plainHeaders({ accept, validators }: Wish): Record<string, string> {
  return {
    accept,
    'accept-encoding': 'gzip, deflate, br',
    'user-agent': USER_AGENT,
    ...(validators?.etag && { 'if-none-match': validators.etag }),
    ...(validators?.lastModified && { 'if-modified-since': validators.lastModified }),
  }
}

function statusFailure(status: number, retryAfter: string | undefined): Problem {
  const reasons: Record<number, string> = { 401: 'denied', 403: 'denied', 404: 'missing', 410: 'missing', 429: 'busy' }
  return failure(reasons[status] ?? 'status', { status: String(status) }, { retryAfter })
}

function networkFailure(error: unknown): Problem {
  const code = error instanceof Error && 'code' in error ? String(error.code) : ''
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return failure('no_host', undefined, { code })
  if (/CERT|UNABLE_TO_VERIFY/.test(code)) return failure('certificate', undefined, { code })
  return failure(code.includes('TIMEOUT') ? 'timeout' : 'unreachable', undefined, { code })
}
