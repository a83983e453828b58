import type { FastifyReply, FastifyRequest } from 'fastify'
import { createProvider } from '../../accounts/oidc-provider.js'
import { SIGN_IN_SECONDS } from '../../accounts/sign-ins.js'
import { admitFromProvider } from '../../accounts/single-sign-on.js'
import { Problem } from '../../problem.js'
import type { Portal } from '../../render/portal.js'
import { carriedBy, DOOR } from '../accounts/doors.js'
import { keepBegun, takeBegun } from '../accounts/provider-cookie.js'
import { showSignIn } from '../accounts/sign-in-page.js'
import type { App } from '../app.js'
import { signInBrowser } from '../browser-sign-in.js'
import { attemptForm } from '../forms.js'

const CALLBACK = '/login/oidc/callback'

export default function (app: App, portal: Portal): void {
  const { store, url } = portal
  const { oidc } = portal.settings
  if (!oidc) return
  const provider = createProvider(oidc, url.absolute(CALLBACK))

  app.get('/login/oidc', DOOR, (request, reply) => {
    const { next } = carriedBy(request)
    return attempt(request, reply, next, async () => {
      const begun = await provider.begin()
      keepBegun(reply, url, begun.checks, next)
      return reply.redirect(begun.url, 303)
    })
  })

  app.get(CALLBACK, DOOR, (request, reply) => {
    const begun = takeBegun(request, reply, url)
    return attempt(request, reply, begun?.next ?? '', async () => {
      if (!begun) throw new Problem('forbidden', 'account.problem.provider_expired')
      const claims = await provider.finish(new URL(request.url, url.origin).search, begun)
      const userId = await admitFromProvider(store, claims, oidc.groupsClaim)
      await signInBrowser(request, reply, portal, userId, SIGN_IN_SECONDS.provider)
      return reply.goTo(url.local(begun.next) ?? '/')
    })
  })

  function attempt(
    request: FastifyRequest,
    reply: FastifyReply,
    next: string,
    work: () => Promise<unknown>,
  ): Promise<unknown> {
    return attemptForm(request, reply, work, (state, { cause }) => {
      if (cause) request.log.warn({ reason: reasonFor(cause) }, 'Single sign-on failed.')
      return showSignIn(request, reply, portal, next, state)
    })
  }
}

/** The messages and the OAuth error code only: the errors' other properties can hold tokens and claims. */
function reasonFor(error: unknown): string {
  if (!(error instanceof Error)) return ''
  const code = 'error' in error ? String(error.error) : ''
  return [error.message, code, reasonFor(error.cause)].filter(Boolean).join(': ')
}
