import type { FastifyReply, FastifyRequest } from 'fastify'
import { findOwnerByName } from '../../accounts/owners.js'
import { avatarOf } from '../../content/avatar.js'
import type { Translate } from '../../language/messages.js'
import type { Portal } from '../../render/portal.js'
import { describeFields, type FieldSpec, type FormState } from '../forms.js'
import { usernameField } from './doors.js'

/** The people of the sample community whom anyone may sign in as. */
export const DEMO_PEOPLE = ['amara', 'jonas', 'mei'] as const

export async function showSignIn(
  request: FastifyRequest,
  reply: FastifyReply,
  portal: Portal,
  next: string,
  state: FormState = {},
): Promise<unknown> {
  const { t, site } = request
  const { url, settings } = portal
  const { oidc, demo } = settings
  const label = oidc?.label ? t('account.sign_in.provider', { label: oidc.label }) : t('account.sign_in.provider_plain')
  return reply.page('account/login', {
    title: t('account.sign_in.title'),
    next,
    problem: state.problem,
    fields: describeFields(credentialFields(t, !oidc && !demo), state),
    demo: demo && { people: await demoPeople(portal, t) },
    provider: oidc && { href: url('/login/oidc', { next }), label },
    signUpUrl: site.signUp === 'open' && url('/signup', { next }),
  })
}

function credentialFields(t: Translate, autofocus: boolean): FieldSpec[] {
  const label = t('account.field.password')
  return [
    { ...usernameField(t), autofocus },
    { name: 'password', type: 'password', label, required: true, autocomplete: 'current-password' },
  ]
}

async function demoPeople({ store, url }: Portal, t: Translate): Promise<object[]> {
  const people = await Promise.all(DEMO_PEOPLE.map((name) => findOwnerByName(store, 'user', name)))
  return people.flatMap((person) => {
    if (!person || person.suspended) return []
    const { name, title } = person
    return { name, title, role: t(`account.demo.${name}`), avatar: avatarOf(url, person) }
  })
}
