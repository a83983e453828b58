import type { FastifyReply, FastifyRequest } from 'fastify'
import { endSignIn, SIGN_IN_SECONDS, startSignIn } from '../accounts/sign-ins.js'
import type { Portal } from '../render/portal.js'
import { describeBrowser } from './accounts/browser-name.js'
import { clearCookie, setCookie } from './cookies.js'
import { credentialOf, SIGN_IN_COOKIE } from './identify.js'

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
