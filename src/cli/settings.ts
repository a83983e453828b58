import { resolve } from 'node:path'
import ipaddr from 'ipaddr.js'
import { parseAllowList } from '../outside/address-rule.js'
import type { Settings } from '../render/portal.js'
import { nearest } from '../text/nearest.js'

type Environment = Record<string, string | undefined>

const PREFIX = /^MULLION_/
const VARIABLES = [
  'DATABASE_URL',
  'MULLION_DATA',
  'MULLION_URL',
  'MULLION_ASSET_URL',
  'MULLION_SECRET_KEY',
  'MULLION_FETCH_ALLOW',
  'MULLION_TRUST_PROXY',
  'MULLION_LOG_LEVEL',
  'MULLION_METRICS_TOKEN',
  'MULLION_CACHE_MB',
  'MULLION_OIDC_ISSUER',
  'MULLION_OIDC_CLIENT_ID',
  'MULLION_OIDC_CLIENT_SECRET',
  'MULLION_OIDC_LABEL',
  'MULLION_OIDC_SCOPE',
  'MULLION_OIDC_GROUPS_CLAIM',
] as const
const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent']
const NAMED_RANGES = ['loopback', 'linklocal', 'uniquelocal']

/** Every setting, checked. An error names the variable, and never repeats a value that may be secret. */
export function readSettings(env: Environment = process.env, ownUrl = 'http://127.0.0.1:3000'): Settings {
  function read<T>(name: (typeof VARIABLES)[number], parse: (text: string) => T): T | undefined {
    // An environment file leaves quotes and a carriage return in the value when Docker reads it.
    const text = env[name]?.trim().replace(/^(["'])(.*)\1$/, '$2')
    try {
      return text ? parse(text) : undefined
    } catch (cause) {
      const { message } = cause as Error
      throw new Error(message.includes(name) ? message : `${name} ${message}`)
    }
  }

  const issuer = read('MULLION_OIDC_ISSUER', (text) => webAddress(text) && text)
  const clientId = read('MULLION_OIDC_CLIENT_ID', String)
  if (!issuer !== !clientId) throw new Error('Set both MULLION_OIDC_ISSUER and MULLION_OIDC_CLIENT_ID, or neither.')
  const provider = {
    clientSecret: read('MULLION_OIDC_CLIENT_SECRET', String),
    label: read('MULLION_OIDC_LABEL', String),
    scope: read('MULLION_OIDC_SCOPE', String) ?? 'openid profile email',
    groupsClaim: read('MULLION_OIDC_GROUPS_CLAIM', String) ?? 'groups',
  }

  return {
    folder: resolve(read('MULLION_DATA', String) ?? 'data'),
    databaseUrl: read('DATABASE_URL', databaseUrl),
    publicUrl: read('MULLION_URL', webAddress) ?? ownUrl,
    assetUrl: read('MULLION_ASSET_URL', (text) => (/^\/[^/]/.test(text) ? text : webAddress(text))),
    secretKey: read('MULLION_SECRET_KEY', String),
    fetchAllow: read('MULLION_FETCH_ALLOW', parseAllowList) ?? [],
    trustProxy: read('MULLION_TRUST_PROXY', proxies) ?? [],
    logLevel: read('MULLION_LOG_LEVEL', logLevel) ?? 'info',
    metricsToken: read('MULLION_METRICS_TOKEN', String),
    cacheBytes: (read('MULLION_CACHE_MB', megabytes) ?? 96) * 2 ** 20,
    patienceMs: 800,
    widgetTimeoutMs: 15_000,
    oidc: issuer && clientId ? { issuer, clientId, ...provider } : undefined,
    demo: false,
    dev: false,
  }
}

/** A sentence for each variable that looks like a slip for a setting. It is no error: another program may own it. */
export function findMisspelt(env: Environment = process.env): string[] {
  const byStem = new Map(VARIABLES.map((name) => [name.replace(PREFIX, ''), name]))
  return Object.keys(env).flatMap((name) => {
    const meant = PREFIX.test(name) && byStem.get(nearest(name.replace(PREFIX, ''), byStem.keys()) ?? '')
    return meant && env[meant] === undefined ? [`${name} is not a setting, and is ignored. Did you mean ${meant}?`] : []
  })
}

function webAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (url && /^https?:$/.test(url.protocol) && !url.search && !url.hash && !url.username) return url.href
  throw new Error('must be an http or https address with no query, such as https://example.org/portal.')
}

function databaseUrl(text: string): string {
  if (/^postgres(ql)?:\/\//.test(text)) return text
  throw new Error("must start with postgresql://. Leave it unset to use SQLite in the site's folder.")
}

function proxies(text: string): string[] {
  const entries = text.split(/[\s,]+/).filter(Boolean)
  const wrong = entries.find(
    (entry) =>
      !NAMED_RANGES.includes(entry) && !(/[.:]/.test(entry) && (ipaddr.isValid(entry) || ipaddr.isValidCIDR(entry))),
  )
  if (wrong) throw new Error(`has "${wrong}", which is not an address, a range such as 10.0.0.0/8, or "loopback".`)
  return entries
}

function logLevel(text: string): string {
  if (LOG_LEVELS.includes(text.toLowerCase())) return text.toLowerCase()
  throw new Error(`must be one of ${LOG_LEVELS.join(', ')}.`)
}

function megabytes(text: string): number {
  if (/^\d{1,5}$/.test(text)) return Number(text)
  throw new Error('must be a whole number of megabytes below 100000. 0 turns the cache off.')
}
