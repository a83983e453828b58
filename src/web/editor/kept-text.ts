import type { FastifyReply, FastifyRequest } from 'fastify'
import { explain } from '../../language/locale.js'
import type { Problem } from '../../problem.js'
import { formOf } from '../forms.js'

/**
 * For a form without JavaScript that can be neither saved nor drawn again, because the sign-in has ended or its widget
 * has gone: shows what was typed, and offers to send it all once more. A secret is not sent back.
 */
export function showKeptText(request: FastifyRequest, reply: FastifyReply, refusal: Problem): unknown {
  const fields = Object.entries(formOf(request))
    .filter(([name]) => !name.startsWith('secret.'))
    .flatMap(([name, values]) =>
      [values].flat().flatMap((value) => (typeof value === 'string' ? [{ name, value }] : [])),
    )
  const signedOut = refusal.code === 'unauthenticated'
  return reply.page('editor/kept-text', {
    title: request.t('editor.status.unsaved'),
    styles: ['edit.css'],
    reason: signedOut ? request.t('editor.trouble.signed_out') : explain(refusal, request.t).message,
    signedOut,
    fields,
    typed: fields.filter(({ name, value }) => value && /^(option\.|text$)/.test(name)),
  })
}
