import type { FastifyRequest } from 'fastify'
import { readSite, type Site } from '../../accounts/site.js'
import type { User, Viewer } from '../../accounts/viewer.js'
import { acceptedLanguage, isTimeZone, type Locale, localeFor } from '../../language/locale.js'
import type { Translate } from '../../language/messages.js'
import { Problem } from '../../problem.js'
import type { Portal } from '../../render/portal.js'
import type { App } from '../app.js'
import { credentialOf, viewerFor } from '../identify.js'
import { refuseCrossSite } from './cross-site.js'
import { securityHeaders } from './headers.js'

declare module 'fastify' {
  interface FastifyRequest {
    viewer: Viewer
    site: Site
    locale: Locale
    t: Translate
  }

  interface FastifyContextConfig {
    /** Visitors reach it even on a site that is for signed-in users only. */
    open?: boolean
    /** It answers without the database, and its request has no viewer, site or locale. */
    anonymous?: boolean
  }
}

/** The browser's own zone, which its script puts there. */
const ZONE_COOKIE = /(?:^|;\s*)zone=([\w/+-]+)/

/** Finds out who is asking and how they read, and turns away those who may not ask at all. */
export function identifyRequests(app: App, portal: Portal): void {
  for (const name of ['viewer', 'site', 'locale', 't']) app.decorateRequest(name)

  app.addHook('onRequest', async (request, reply) => {
    const { anonymous, open } = request.routeOptions.config
    if (anonymous) return
    const site = await readSite(portal.store)
    const viewer = await viewerFor(portal.store, credentialOf(request))
    setContext(request, site, viewer)
    reply.headers(securityHeaders(portal, site))

    if (request.method !== 'GET' && request.method !== 'HEAD') refuseCrossSite(request, portal.url)
    const mustSignIn = site.access !== 'public' || request.headers.authorization?.startsWith('Bearer ')
    if (!viewer.user && !open && mustSignIn) throw new Problem('unauthenticated', 'problem.unauthenticated')
  })
}

export function setContext(request: FastifyRequest, site: Site, viewer: Viewer): void {
  request.site = site
  request.viewer = viewer
  request.locale = localeOf(request, site, viewer.user)
  request.t = request.locale.t
}

function localeOf({ headers }: FastifyRequest, site: Site, user: User | null): Locale {
  const language = acceptedLanguage(headers['accept-language'], user?.language) ?? site.language
  const zone = user?.timeZone ?? ZONE_COOKIE.exec(headers.cookie ?? '')?.[1]
  return localeFor(language, isTimeZone(zone) ? zone : site.timeZone, site.dateFormat)
}
