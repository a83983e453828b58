import type { FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { listSignIns, makeToken, revokeSignIn } from '../../accounts/sign-ins.js'
import type { Portal } from '../../render/portal.js'
import { describeSignIns, showSettings } from '../accounts/settings-page.js'
import type { App } from '../app.js'
import { attemptForm, describeFields, type FormState, formOf } from '../forms.js'

const PATH = '/settings/tokens'
const params = z.object({ id: z.string() })

export default function (app: App, { store, url }: Portal): void {
  app.get(PATH, (request, reply) => show(request, reply))

  app.post(PATH, (request, reply) => {
    const make = async (): Promise<unknown> => {
      const token = await makeToken(store, request.viewer, formOf(request))
      return show(request, reply.header('cache-control', 'no-store'), {}, token)
    }
    return attemptForm(request, reply, make, (state) => show(request, reply, state))
  })

  app.post(`${PATH}/:id/revoke`, { schema: { params } }, async (request, reply) => {
    await revokeSignIn(store, request.viewer, request.params.id)
    return reply.goTo(PATH, 'account.tokens.revoked')
  })

  async function show(
    request: FastifyRequest,
    reply: FastifyReply,
    state: FormState = {},
    token?: string,
  ): Promise<unknown> {
    const { t, viewer } = request
    return showSettings(request, reply, url, 'tokens', {
      scripts: token ? ['copy.js'] : [],
      secret: token && { heading: t('account.tokens.made'), value: token, hint: t('account.secret.once') },
      problem: state.problem,
      fields: describeFields([{ name: 'label', label: t('account.tokens.label'), maxLength: 100 }], state),
      signIns: describeSignIns(request, await listSignIns(store, viewer), 'token'),
    })
  }
}
