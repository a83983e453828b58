import type { FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { changePassword, hasPassword } from '../../accounts/password-changes.js'
import { listSignIns, revokeOtherBrowsers, revokeSignIn } from '../../accounts/sign-ins.js'
import type { Portal } from '../../render/portal.js'
import { newPasswordField } from '../accounts/doors.js'
import { describeSignIns, showSettings } from '../accounts/settings-page.js'
import type { App } from '../app.js'
import { attemptForm, describeFields, type FieldSpec, type FormState, formOf } from '../forms.js'
import { credentialOf } from '../identify.js'

const PATH = '/settings/security'
const params = z.object({ id: z.string() })

export default function (app: App, { store, url }: Portal): void {
  app.get(PATH, (request, reply) => show(request, reply))

  app.post(PATH, (request, reply) => {
    const change = async (): Promise<unknown> => {
      await changePassword(store, request.viewer, formOf(request), {
        address: request.ip,
        secret: credentialOf(request),
      })
      return reply.goTo(PATH, 'account.security.changed')
    }
    return attemptForm(request, reply, change, (state) => show(request, reply, state))
  })

  app.post('/settings/sign-ins/revoke', async (request, reply) => {
    await revokeOtherBrowsers(store, request.viewer, credentialOf(request))
    return reply.goTo(PATH, 'account.security.ended')
  })

  app.post('/settings/sign-ins/:id/revoke', { schema: { params } }, async (request, reply) => {
    await revokeSignIn(store, request.viewer, request.params.id)
    return reply.goTo(PATH, 'account.security.ended')
  })

  async function show(request: FastifyRequest, reply: FastifyReply, state: FormState = {}): Promise<unknown> {
    const { t, viewer } = request
    const signIns = await listSignIns(store, viewer, credentialOf(request))
    const label = t('account.field.current_password')
    const current: FieldSpec = {
      name: 'current',
      type: 'password',
      label,
      required: true,
      autocomplete: 'current-password',
    }
    return showSettings(request, reply, url, 'security', {
      problem: state.problem,
      username: viewer.user?.username,
      hasPassword: await hasPassword(store, viewer),
      fields: describeFields([current, newPasswordField(t)], state),
      signIns: describeSignIns(request, signIns, 'browser'),
      hasOthers: signIns.some((signIn) => signIn.kind === 'browser' && !signIn.current),
    })
  }
}
