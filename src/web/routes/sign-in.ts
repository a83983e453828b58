import { z } from 'zod'
import { authenticate } from '../../accounts/authenticate.js'
import { userNamed } from '../../accounts/users.js'
import { parseInput } from '../../problem.js'
import type { Portal } from '../../render/portal.js'
import { carriedBy, DOOR } from '../accounts/doors.js'
import { DEMO_PEOPLE, showSignIn } from '../accounts/sign-in-page.js'
import type { App } from '../app.js'
import { signInBrowser, signOutBrowser } from '../browser-sign-in.js'
import { attemptForm, formOf } from '../forms.js'

const demoSchema = z.object({ username: z.enum(DEMO_PEOPLE) })

export default function (app: App, portal: Portal): void {
  const { store, url, settings } = portal

  app.get('/login', DOOR, (request, reply) => {
    const { next } = carriedBy(request)
    // In the demo this page is also the way from one sample person to another.
    if (request.viewer.user && !settings.demo) return reply.goTo(url.local(next) ?? '/')
    return showSignIn(request, reply, portal, next)
  })

  app.post('/login', DOOR, (request, reply) => {
    const { next } = carriedBy(request)
    const enter = async (): Promise<unknown> => {
      await signInBrowser(request, reply, portal, await authenticate(store, formOf(request), request.ip))
      return reply.goTo(url.local(next) ?? '/')
    }
    return attemptForm(request, reply, enter, (state) => showSignIn(request, reply, portal, next, state))
  })

  app.post('/logout', DOOR, async (request, reply) => {
    await signOutBrowser(request, reply, portal)
    return reply.goTo(request.site.access === 'public' ? '/' : '/login', 'account.sign_in.signed_out')
  })

  if (!settings.demo) return
  app.post('/login/demo', DOOR, async (request, reply) => {
    const user = await userNamed(store, parseInput(demoSchema, formOf(request)).username)
    await signInBrowser(request, reply, portal, user.id)
    return reply.goTo(url.local(carriedBy(request).next) ?? '/')
  })
}
