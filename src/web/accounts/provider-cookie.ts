import type { FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import type { Checks } from '../../accounts/oidc-provider.js'
import type { Urls } from '../../urls.js'
import { clearCookie, readCookie, setCookie } from '../cookies.js'

const COOKIE = 'mullion_provider'
const SECONDS_TO_SIGN_IN = 15 * 60
/** A browser drops a cookie of over 4 KB. */
const LONGEST_NEXT = 1000

const begunSchema = z.object({ state: z.string(), nonce: z.string(), verifier: z.string(), next: z.string() })

/** A sign-in under way is kept in the browser, so that any process can finish it. */
export function keepBegun(reply: FastifyReply, url: Urls, checks: Checks, next: string): void {
  const begun = new URLSearchParams({ ...checks, next: next.length > LONGEST_NEXT ? '' : next })
  setCookie(reply, url, COOKIE, Buffer.from(String(begun)).toString('base64url'), SECONDS_TO_SIGN_IN)
}

export function takeBegun(
  request: FastifyRequest,
  reply: FastifyReply,
  url: Urls,
): z.output<typeof begunSchema> | undefined {
  clearCookie(reply, url, COOKIE)
  const begun = new URLSearchParams(Buffer.from(readCookie(request, COOKIE) ?? '', 'base64url').toString())
  return begunSchema.safeParse(Object.fromEntries(begun)).data
}
