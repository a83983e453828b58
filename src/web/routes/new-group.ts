import type { FastifyReply, FastifyRequest } from 'fastify'
import { requireUser } from '../../accounts/access.js'
import { createGroup } from '../../accounts/groups.js'
import type { Portal } from '../../render/portal.js'
import { accessFields, summaryField } from '../accounts/profile-form.js'
import type { App } from '../app.js'
import { attemptForm, describeFields, type FieldSpec, type FormState, formOf } from '../forms.js'

export default function (app: App, { store }: Portal): void {
  app.get('/groups/new', (request, reply) => show(request, reply))

  app.post('/groups/new', (request, reply) => {
    const create = async (): Promise<unknown> => {
      const { name, ...form } = formOf(request)
      const group = await createGroup(store, request.viewer, { ...form, name: String(name ?? '').trim() || undefined })
      return reply.goTo(group.path, 'group.new.done')
    }
    return attemptForm(request, reply, create, (state) => show(request, reply, state))
  })
}

function show({ t, viewer }: FastifyRequest, reply: FastifyReply, state: FormState = {}): unknown {
  requireUser(viewer)
  const fields: FieldSpec[] = [
    { name: 'title', label: t('group.field.title'), required: true, autofocus: true, maxLength: 100 },
    { name: 'name', label: t('group.field.name'), hint: t('group.field.name_hint'), autocomplete: 'off', dir: 'ltr' },
    summaryField(t),
  ]
  return reply.page('group/new', {
    title: t('group.new.title'),
    problem: state.problem,
    fields: describeFields(fields, state),
    accessFields: describeFields(accessFields(t, { visibility: 'public', joining: 'open' }), state),
  })
}
