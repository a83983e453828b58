import type { FastifyReply, FastifyRequest } from 'fastify'
import { accountOfResetLink, resetPasswordByLink } from '../../accounts/password-changes.js'
import type { Portal } from '../../render/portal.js'
import { carriedBy, DOOR, newPasswordField } from '../accounts/doors.js'
import type { App } from '../app.js'
import { signInBrowser } from '../browser-sign-in.js'
import { attemptForm, describeFields, type FormState, formOf } from '../forms.js'

export default function (app: App, portal: Portal): void {
  const { store, url } = portal

  app.get('/reset', DOOR, (request, reply) => show(request, reply))

  app.post('/reset', DOOR, (request, reply) => {
    const enter = async (): Promise<unknown> => {
      const userId = await resetPasswordByLink(store, carriedBy(request).token, formOf(request))
      await signInBrowser(request, reply, portal, userId)
      return reply.goTo('/', 'account.security.changed')
    }
    return attemptForm(request, reply, enter, (state) => show(request, reply, state))
  })

  async function show(request: FastifyRequest, reply: FastifyReply, state: FormState = {}): Promise<unknown> {
    const { t } = request
    const { token } = carriedBy(request)
    const { username } = await accountOfResetLink(store, token)
    return reply.page('account/door', {
      title: t('account.reset.title'),
      intro: t('account.reset.intro', { name: username }),
      action: url('/reset'),
      token,
      username,
      problem: state.problem,
      fields: describeFields([{ ...newPasswordField(t), autofocus: true }], state),
      submit: t('account.reset.submit'),
    })
  }
}
