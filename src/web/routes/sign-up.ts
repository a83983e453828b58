import type { FastifyReply, FastifyRequest } from 'fastify'
import { checkSignUp, signUp } from '../../accounts/sign-up.js'
import type { Portal } from '../../render/portal.js'
import { carriedBy, DOOR, newAccountFields } from '../accounts/doors.js'
import type { App } from '../app.js'
import { signInBrowser } from '../browser-sign-in.js'
import { attemptForm, describeFields, type FormState, formOf } from '../forms.js'

export default function (app: App, portal: Portal): void {
  const { store, url } = portal

  app.get('/signup', DOOR, async (request, reply) => {
    await checkSignUp(store, carriedBy(request).token)
    return show(request, reply)
  })

  app.post('/signup', DOOR, (request, reply) => {
    const { token: invitation, next } = carriedBy(request)
    const enter = async (): Promise<unknown> => {
      const user = await signUp(store, formOf(request), { address: request.ip, invitation })
      await signInBrowser(request, reply, portal, user.id)
      return reply.goTo(url.local(next) ?? '/', 'account.sign_up.done')
    }
    return attemptForm(request, reply, enter, (state) => show(request, reply, state))
  })

  function show(request: FastifyRequest, reply: FastifyReply, state: FormState = {}): unknown {
    const { t, site } = request
    const { token, next } = carriedBy(request)
    return reply.page('account/door', {
      title: t('account.sign_up.title'),
      intro: token && t('account.sign_up.invited', { site: site.name }),
      action: url('/signup'),
      token,
      next,
      problem: state.problem,
      fields: describeFields(newAccountFields(t), state),
      submit: t('account.sign_up.title'),
      signInUrl: url('/login', { next }),
    })
  }
}
