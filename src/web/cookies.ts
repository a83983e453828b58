import { parseCookie, stringifySetCookie } from 'cookie'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Urls } from '../urls.js'

/** No script reads it, no other site's form sends it, and it stays within the sub-path. */
export function setCookie(reply: FastifyReply, url: Urls, name: string, value: string, maxAge: number): void {
  const options = { httpOnly: true, sameSite: 'lax', secure: url.secure, path: url.base || '/', maxAge } as const
  reply.header('set-cookie', stringifySetCookie({ name, value, ...options }))
}

export function clearCookie(reply: FastifyReply, url: Urls, name: string): void {
  setCookie(reply, url, name, '', 0)
}

export function readCookie(request: FastifyRequest, name: string): string | undefined {
  return parseCookie(request.headers.cookie ?? '')[name]
}
