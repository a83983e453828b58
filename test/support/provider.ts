import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import Provider from 'oidc-provider'

/** Its own pages, because the library's load a font from the web. */
const SIGN_IN_PAGE = `<!doctype html><title>Provider</title><form><input name="login" aria-label="Login">
<button>Continue</button><button name="cancel" value="1">Cancel</button></form>`

export const CLIENT = { id: 'mullion', secret: 'a secret: of the/client+' }

/** A real OpenID Connect provider on loopback that insists on PKCE. `people` holds each subject's claims. */
export async function startProvider(port: number, redirectUri: string, people: Record<string, object>) {
  // Another site than 127.0.0.1 to a browser, so that the way back is a cross-site navigation.
  const issuer = `http://localhost:${port}`
  const provider = new Provider(issuer, {
    clients: [{ client_id: CLIENT.id, client_secret: CLIENT.secret, redirect_uris: [redirectUri] }],
    claims: { profile: ['name', 'preferred_username', 'groups'], email: ['email'] },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_: unknown, sub: string) => ({ accountId: sub, claims: () => ({ sub, ...people[sub] }) }),
  })

  async function interact(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const query = new URL(`${request.url}`, issuer).searchParams
    const accountId = query.get('login')
    if (query.has('cancel')) return provider.interactionFinished(request, response, { error: 'access_denied' })
    if (!accountId) return response.setHeader('content-type', 'text/html').end(SIGN_IN_PAGE)
    const grant = new provider.Grant({ accountId, clientId: CLIENT.id })
    grant.addOIDCScope('openid profile email')
    return provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    })
  }

  const serve = provider.callback()
  const server = createServer((request, response) =>
    (request.url?.startsWith('/interaction/') ? interact : serve)(request, response),
  )
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return {
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}
