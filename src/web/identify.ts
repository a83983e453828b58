import type { FastifyRequest } from 'fastify'
import { viewerWithSecret } from '../accounts/sign-ins.js'
import { VISITOR, type Viewer } from '../accounts/viewer.js'
import type { Reader } from '../store/types.js'

export const SIGN_IN_COOKIE = 'mullion'
const COOKIE_VALUE = new RegExp(`(?:^|;\\s*)${SIGN_IN_COOKIE}=([\\w-]+)`)
const BEARER = /^Bearer +(\S+)/i

/** The request's token, else its sign-in cookie. It runs on every request, so it parses no other cookie. */
export function credentialOf(request: Pick<FastifyRequest, 'headers'>): string | undefined {
  const { authorization, cookie } = request.headers
  return (authorization && BEARER.exec(authorization)?.[1]) || (cookie && COOKIE_VALUE.exec(cookie)?.[1]) || undefined
}

/** A visitor, if the credential is unknown or expired or its user is suspended. */
export function viewerFor(reader: Reader, credential: string | undefined): Promise<Viewer> {
  return credential ? viewerWithSecret(reader, credential) : Promise.resolve(VISITOR)
}
