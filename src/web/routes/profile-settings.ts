import type { FastifyReply, FastifyRequest } from 'fastify'
import { requireUser } from '../../accounts/access.js'
import { type Owner, visibleOwner } from '../../accounts/owners.js'
import type { Portal } from '../../render/portal.js'
import { describeProfileForm, saveProfile } from '../accounts/profile-form.js'
import { showSettings } from '../accounts/settings-page.js'
import type { App } from '../app.js'
import { attemptForm, type FormState } from '../forms.js'

const PATH = '/settings/profile'

export default function (app: App, { store, url }: Portal): void {
  app.get(PATH, async (request, reply) => show(request, reply, await self(request)))

  app.post(PATH, { config: { upload: true } }, async (request, reply) => {
    const owner = await self(request)
    const save = async (): Promise<unknown> => {
      await saveProfile(store, request, owner)
      return reply.goTo(PATH, 'account.saved')
    }
    return attemptForm(request, reply, save, (state) => show(request, reply, owner, state))
  })

  function self({ viewer }: FastifyRequest): Promise<Owner> {
    return visibleOwner(store, viewer, 'user', requireUser(viewer).username)
  }

  function show(request: FastifyRequest, reply: FastifyReply, owner: Owner, state: FormState = {}): unknown {
    const form = describeProfileForm(request.t, url, owner, state)
    return showSettings(request, reply, url, 'profile', { ...form, action: url(PATH) })
  }
}
