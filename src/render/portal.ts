import type { Logger } from 'pino'
import type { Catalog } from '../catalog/types.js'
import type { Fetcher } from '../outside/fetcher.js'
import type { Secrets } from '../store/secrets.js'
import type { Store } from '../store/types.js'
import type { Urls } from '../urls.js'
import type { Bundles } from './bundles.js'

/** One open site: all that a request or a command works with. */
export interface Portal {
  store: Store
  /** Replaced when a widget is saved in development, so read it at each use. */
  catalog: Catalog
  bundles: Bundles
  fetcher: Fetcher
  secrets: Secrets
  url: Urls
  log: Logger
  settings: Settings
}

export interface Settings {
  /** The site's folder. */
  folder: string
  databaseUrl?: string
  publicUrl: string
  assetUrl?: string
  secretKey?: string
  fetchAllow: string[]
  /** Addresses or ranges whose forwarded headers are believed. */
  trustProxy: string[]
  logLevel: string
  /** Turns /metrics on, for those who send this as a bearer token. */
  metricsToken?: string
  cacheBytes: number
  /** How long a page waits for a widget before it sends a placeholder, and how long a widget may take in all. */
  patienceMs: number
  widgetTimeoutMs: number
  oidc?: { issuer: string; clientId: string; clientSecret?: string; label?: string; scope: string; groupsClaim: string }
  demo: boolean
  dev: boolean
}
