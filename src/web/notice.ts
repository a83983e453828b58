import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Urls } from '../urls.js'
import { clearCookie, readCookie, setCookie } from './cookies.js'

const COOKIE = 'notice'
const HOLDS_NOTICE = new RegExp(`(^|;\\s*)${COOKIE}=[^;]`)
/** A cookie holds 4,096 bytes, and encoding can triple them. */
const MOST_BYTES = 1200

/** For the next page that this browser loads. */
export function leaveNotice(reply: FastifyReply, url: Urls, text: string): void {
  const bytes = Buffer.from(text)
  const fitting =
    bytes.length > MOST_BYTES
      ? `${bytes.toString('utf8', 0, MOST_BYTES).slice(0, -1).toWellFormed()}…`
      : bytes.toString()
  setCookie(reply, url, COOKIE, fitting, 60)
}

export function hasNotice(request: FastifyRequest): boolean {
  return HOLDS_NOTICE.test(request.headers.cookie ?? '')
}

export function takeNotice(reply: FastifyReply, url: Urls): string | undefined {
  const text = hasNotice(reply.request) ? readCookie(reply.request, COOKIE) : undefined
  if (text) clearCookie(reply, url, COOKIE)
  return text
}
