import type { FastifyReply, FastifyRequest } from 'fastify'
import { endSignIn, SIGN_IN_SECONDS, startSignIn, viewerWithSecret } from '../accounts/sign-ins.js'
import { VISITOR, type Viewer } from '../accounts/viewer.js'
import type { Portal } from '../render/portal.js'
import type { Reader } from '../store/types.js'
import { describeBrowser } from './accounts/browser-name.js'
import { clearCookie, setCookie } from './cookies.js'

const SIGN_IN_COOKIE = 'mullion'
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

/** Always with a new secret. A sign-in that the browser had before ends. */
export async function signInBrowser(
  request: FastifyRequest,
  reply: FastifyReply,
  portal: Portal,
  userId: string,
  seconds = SIGN_IN_SECONDS.password,
): Promise<void> {
  await endBrowserSignIn(request, portal)
  const label = describeBrowser(request.headers['user-agent'])
  const secret = await startSignIn(portal.store, userId, 'browser', label, seconds)
  setCookie(reply, portal.url, SIGN_IN_COOKIE, secret, seconds)
}

export async function signOutBrowser(request: FastifyRequest, reply: FastifyReply, portal: Portal): Promise<void> {
  await endBrowserSignIn(request, portal)
  clearCookie(reply, portal.url, SIGN_IN_COOKIE)
}

async function endBrowserSignIn(request: FastifyRequest, { store }: Portal): Promise<void> {
  if (request.viewer.user) await endSignIn(store, request.viewer, credentialOf(request))
}
