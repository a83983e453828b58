import type { FastifyReply, FastifyRequest } from 'fastify'
import { checkSetUp, setUp } from '../../accounts/set-up.js'
import type { Portal } from '../../render/portal.js'
import { carriedBy, DOOR, newAccountFields } from '../accounts/doors.js'
import type { App } from '../app.js'
import { signInBrowser } from '../browser-sign-in.js'
import { attemptForm, describeFields, type FormState, formOf } from '../forms.js'

export default function (app: App, portal: Portal): void {
  const { store, url } = portal

  app.get('/setup', DOOR, async (request, reply) => {
    await checkSetUp(store, carriedBy(request).token)
    return show(request, reply)
  })

  app.post('/setup', DOOR, (request, reply) => {
    const enter = async (): Promise<unknown> => {
      const admin = await setUp(store, carriedBy(request).token, formOf(request), request.locale)
      await signInBrowser(request, reply, portal, admin.id)
      return reply.goTo('/', 'account.set_up.done')
    }
    return attemptForm(request, reply, enter, (state) => show(request, reply, state))
  })

  function show(request: FastifyRequest, reply: FastifyReply, state: FormState = {}): unknown {
    const { t, site } = request
    const siteName = { name: 'siteName', label: t('admin.site.name'), value: site.name, maxLength: 100 }
    return reply.page('account/door', {
      title: t('account.set_up.title'),
      intro: t('account.set_up.intro'),
      action: url('/setup'),
      token: carriedBy(request).token,
      problem: state.problem,
      fields: describeFields([siteName, ...newAccountFields(t)], state),
      submit: t('account.set_up.submit'),
    })
  }
}
