import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import type { Translate } from '../../language/messages.js'
import type { FieldSpec } from '../forms.js'

const optionalText = z.string().catch('')
const doorSchema = z.object({ token: optionalText, next: optionalText }).catch({ token: '', next: '' })

/** The pages that let someone in are open to visitors, also on a site that is sign-in only. */
export const DOOR = { config: { open: true } } as const

/** A link's secret and the page to go on to: in the address at first, then in the form's hidden fields. */
export function carriedBy(request: FastifyRequest): { token: string; next: string } {
  return doorSchema.parse(request.method === 'POST' ? request.body : request.query)
}

export function newAccountFields(t: Translate): FieldSpec[] {
  return [
    { ...usernameField(t), hint: t('account.field.username_hint') },
    displayNameField(t),
    newPasswordField(t, 'account.field.password'),
  ]
}

export function usernameField(t: Translate): FieldSpec {
  return { name: 'username', label: t('account.field.username'), required: true, autocomplete: 'username', dir: 'ltr' }
}

function displayNameField(t: Translate): FieldSpec {
  const hint = t('account.field.display_name_hint')
  return { name: 'displayName', label: t('account.field.display_name'), hint, autocomplete: 'name', maxLength: 100 }
}

export function newPasswordField(t: Translate, label = 'account.field.new_password'): FieldSpec {
  const hint = t('account.field.password_hint')
  return { name: 'password', type: 'password', label: t(label), hint, required: true, autocomplete: 'new-password' }
}
