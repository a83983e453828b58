import type { FastifyRequest } from 'fastify'
import { Problem } from '../../problem.js'
import type { Urls } from '../../urls.js'

/** Forms carry no token, so this and `SameSite=Lax` are what stop another site from writing in a user's name. */
export function refuseCrossSite(request: FastifyRequest, url: Urls): void {
  if (isCrossSite(request, url)) throw new Problem('forbidden', 'problem.cross_site')
}

function isCrossSite({ headers, host }: FastifyRequest, url: Urls): boolean {
  const { origin, 'sec-fetch-site': relation } = headers
  if (relation && relation !== 'same-origin' && relation !== 'none') return true
  // Browsers send Sec-Fetch-Site only to https and to loopback. A client that sends neither header is no browser.
  if (relation || origin === undefined || origin === url.origin) return false
  return !URL.canParse(origin) || new URL(origin).host !== host
}
