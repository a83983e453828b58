import type { FastifyReply, FastifyRequest } from 'fastify'
import { isSiteAdmin, requireManager } from '../../accounts/access.js'
import { directoryNameOf } from '../../accounts/directory-groups.js'
import { deleteGroup } from '../../accounts/groups.js'
import { type Owner, visibleOwner } from '../../accounts/owners.js'
import type { Portal } from '../../render/portal.js'
import { nameParams as params } from '../accounts/api-shapes.js'
import { describeProfileForm, saveProfile } from '../accounts/profile-form.js'
import type { App } from '../app.js'
import { attemptForm, type FieldSpec, type FormState } from '../forms.js'
import { describePlace } from '../place.js'
import { visitOf } from '../scene.js'

export default function (app: App, portal: Portal): void {
  const { store, url, settings } = portal

  app.get('/groups/:name/settings', { schema: { params } }, async (request, reply) =>
    show(request, reply, await managedGroup(request, request.params.name)),
  )

  app.post('/groups/:name/settings', { config: { upload: true }, schema: { params } }, async (request, reply) => {
    const group = await managedGroup(request, request.params.name)
    const save = async (): Promise<unknown> => {
      await saveProfile(store, request, group)
      return reply.goTo(`${group.path}/settings`, 'account.saved')
    }
    return attemptForm(request, reply, save, (state) => show(request, reply, group, state))
  })

  app.get('/groups/:name/delete', { schema: { params } }, async (request, reply) => {
    const { t } = request
    const { title, path } = await managedGroup(request, request.params.name)
    return reply.page('account/confirm', {
      title: t('group.settings.delete_title', { title }),
      warnings: [t('group.settings.delete_warning')],
      action: url(`${path}/delete`),
      submit: t('group.settings.delete'),
      cancelUrl: url(`${path}/settings`),
    })
  })

  app.post('/groups/:name/delete', { schema: { params } }, async (request, reply) => {
    await deleteGroup(store, request.viewer, await managedGroup(request, request.params.name))
    return reply.goTo('/groups', 'group.settings.deleted')
  })

  async function managedGroup({ viewer }: FastifyRequest, name: string): Promise<Owner> {
    const group = await visibleOwner(store, viewer, 'group', name)
    requireManager(viewer, group)
    return group
  }

  async function show(
    request: FastifyRequest,
    reply: FastifyReply,
    group: Owner,
    state: FormState = {},
  ): Promise<unknown> {
    const { t } = request
    return reply.page('group/settings', {
      title: t('group.settings.title', { title: group.title }),
      place: await describePlace(visitOf(request, portal), group, 'settings'),
      ...describeProfileForm(t, url, group, state, await directoryFields(request, group)),
      action: url(`${group.path}/settings`),
      deleteUrl: url(`${group.path}/delete`),
    })
  }

  async function directoryFields({ t, viewer }: FastifyRequest, group: Owner): Promise<FieldSpec[]> {
    if (!settings.oidc || !isSiteAdmin(viewer)) return []
    const [label, hint] = [t('group.field.directory_name'), t('group.field.directory_name_hint')]
    return [{ name: 'directoryName', label, hint, value: await directoryNameOf(store, group.id), maxLength: 500 }]
  }
}
