import { z } from 'zod'
import { authenticate, credentialsSchema } from '../../accounts/authenticate.js'
import { listSignIns, revokeSignIn, startSignIn, tokenSchema } from '../../accounts/sign-ins.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { credentialOf } from '../identify.js'
import { noContent } from '../openapi.js'

const tags = ['Tokens']

const tokenShape = z.object({ id: z.string(), label: z.string(), createdAt: z.iso.datetime(), current: z.boolean() })

export default function (app: App, { store }: Portal): void {
  app.post(
    '/tokens',
    {
      config: { open: true },
      schema: {
        tags,
        summary: 'Exchange a user name and password for a token',
        body: credentialsSchema.extend(tokenSchema.shape),
        response: { 201: z.object({ token: z.string() }) },
      },
    },
    async (request, reply) => {
      const userId = await authenticate(store, request.body, request.ip)
      return reply.code(201).send({ token: await startSignIn(store, userId, 'token', request.body.label) })
    },
  )

  app.get(
    '/tokens',
    { schema: { tags, summary: 'List your tokens', response: { 200: z.object({ tokens: z.array(tokenShape) }) } } },
    async (request) => {
      const signIns = await listSignIns(store, request.viewer, credentialOf(request))
      const tokens = signIns.filter(({ kind }) => kind === 'token')
      return { tokens: tokens.map((token) => ({ ...token, createdAt: token.createdAt.toISOString() })) }
    },
  )

  app.delete(
    '/tokens/:id',
    { schema: { tags, summary: 'Revoke a token of yours', params: z.object({ id: z.string() }), response: noContent } },
    async (request, reply) => {
      await revokeSignIn(store, request.viewer, request.params.id)
      return reply.code(204).send()
    },
  )
}
