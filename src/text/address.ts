const SCHEME = /^[a-z][a-z0-9+.-]*:/i
const HOST_AND_PORT = /^([\w-]+(\.[\w-]+)*|\[[\da-f:]+\]):\d{2,5}([/?#]|$)/i
const DOTTED_HOST = /^([^\s/?#@:.]+(\.[^\s/?#@:.]+)+\.?|localhost)([/?#]|$)/i
const MAIL = /^[^\s/@:]+@[^\s/@:]+\.[^\s/@:]+$/
const NOT_HOSTS = /^(javascript|vbscript|data|file|tel|sms):/i

/** A link as people type or paste it, made whole. Undefined unless it is http, https or mailto; webcal becomes https. */
export function normalizeUrl(typed: string): string | undefined {
  const whole = withScheme(typed.trim().replace(/^<(.*)>$/, '$1'))
  if (!whole || !URL.canParse(whole)) return undefined
  const { protocol, href, pathname } = new URL(whole)
  return protocol === 'http:' || protocol === 'https:' || (protocol === 'mailto:' && pathname) ? href : undefined
}

function withScheme(text: string): string | undefined {
  if (NOT_HOSTS.test(text)) return undefined
  if (HOST_AND_PORT.test(text) || DOTTED_HOST.test(text)) return `https://${text}`
  if (SCHEME.test(text)) return text.replace(/^(webcals?|feed):\/\//i, 'https://').replace(/^feed:/i, '')
  if (text.startsWith('//')) return `https:${text}`
  return MAIL.test(text) ? `mailto:${text}` : undefined
}
