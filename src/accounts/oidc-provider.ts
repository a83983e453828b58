import type { ClientAuth, Configuration } from 'openid-client'
import { Problem } from '../problem.js'

const TIMEOUT_SECONDS = 10
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/

interface ProviderSettings {
  issuer: string
  clientId: string
  clientSecret?: string
  scope: string
}

/** What ties the provider's answer to the browser that asked. */
export interface Checks {
  state: string
  nonce: string
  verifier: string
}

export type Claims = { iss: string; sub: string } & Record<string, unknown>

/** An OpenID Connect provider, by the code flow with PKCE. */
export interface Provider {
  begin(): Promise<{ url: string; checks: Checks }>
  /** `query` is the query string that the browser came back with. */
  finish(query: string, checks: Checks): Promise<Claims>
}

/** The provider is first contacted when someone signs in, so the site starts and serves while it is down. */
export function createProvider(settings: ProviderSettings, redirectUri: string): Provider {
  const issuer = new URL(settings.issuer)
  if (issuer.protocol !== 'https:' && !LOOPBACK.test(issuer.hostname)) {
    throw new Error('MULLION_OIDC_ISSUER must start with https://, unless the provider is on this machine.')
  }
  let discovered: Configuration | undefined

  async function connect(): Promise<[typeof import('openid-client'), Configuration]> {
    const client = await import('openid-client')
    discovered ??= await discover(client, issuer, settings).catch((cause: unknown) => {
      throw new Problem('unavailable', 'account.problem.provider_down', undefined, { cause })
    })
    return [client, discovered]
  }

  return {
    async begin() {
      const [client, config] = await connect()
      const checks = {
        state: client.randomState(),
        nonce: client.randomNonce(),
        verifier: client.randomPKCECodeVerifier(),
      }
      const url = client.buildAuthorizationUrl(config, {
        redirect_uri: redirectUri,
        scope: settings.scope,
        state: checks.state,
        nonce: checks.nonce,
        code_challenge: await client.calculatePKCECodeChallenge(checks.verifier),
        code_challenge_method: 'S256',
      })
      return { url: url.href, checks }
    },

    async finish(query, { state, nonce, verifier }) {
      const [client, config] = await connect()
      try {
        const expected = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier }
        const tokens = await client.authorizationCodeGrant(config, new URL(redirectUri + query), expected)
        // Expecting a nonce makes the library insist on an ID token.
        const claims = tokens.claims() as Claims
        if (!config.serverMetadata().userinfo_endpoint) return claims
        return { ...(await client.fetchUserInfo(config, tokens.access_token, claims.sub)), ...claims }
      } catch (cause) {
        const key = cause instanceof client.AuthorizationResponseError ? 'provider_refused' : 'provider_failed'
        throw new Problem('forbidden', `account.problem.${key}`, undefined, { cause })
      }
    },
  }
}

function discover(
  client: typeof import('openid-client'),
  issuer: URL,
  { clientId, clientSecret }: ProviderSettings,
): Promise<Configuration> {
  const authenticate: ClientAuth = (server, ...request) => {
    if (!clientSecret) return client.None()(server, ...request)
    const inBody = server.token_endpoint_auth_methods_supported?.includes('client_secret_post')
    return (inBody ? client.ClientSecretPost : client.ClientSecretBasic)(clientSecret)(server, ...request)
  }
  const execute = issuer.protocol === 'http:' ? [client.allowInsecureRequests] : []
  return client.discovery(issuer, clientId, undefined, authenticate, { execute, timeout: TIMEOUT_SECONDS })
}
