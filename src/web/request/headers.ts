import type { Site } from '../../accounts/site.js'
import type { Portal } from '../../render/portal.js'

const known = new WeakMap<Site, Record<string, string>>()

/** What every answer starts from. A route may replace `cache-control`. */
export function securityHeaders(portal: Portal, site: Site): Record<string, string> {
  let headers = known.get(site)
  if (!headers) {
    headers = {
      'content-security-policy': contentSecurityPolicy(portal, site),
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
      'cache-control': 'private, no-cache',
      ...(portal.url.secure && { 'strict-transport-security': 'max-age=15552000' }),
    }
    known.set(site, headers)
  }
  return headers
}

function contentSecurityPolicy({ settings: { assetUrl } }: Portal, { embedHosts }: Site): string {
  const ours = assetUrl && URL.canParse(assetUrl) ? `'self' ${new URL(assetUrl).origin}` : "'self'"
  return [
    `default-src ${ours}`,
    // Style attributes carry the accent and widgets' custom properties. The sanitiser drops those that people write.
    "style-src-attr 'unsafe-inline'",
    `img-src ${ours} https: data:`,
    `frame-src ${embedHosts.join(' ') || "'none'"}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'self'",
  ].join('; ')
}
