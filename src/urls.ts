export type Query = Record<string, string | number | boolean | null | undefined>

/** Turns a path of the app, such as `/groups/choir`, into the URL that a browser needs. */
export interface Urls {
  /** Empty, null, undefined and false values are left out of the query. */
  (path: string, query?: Query): string
  absolute(path: string, query?: Query): string
  /** For a key of the asset table. */
  asset(key: string): string
  /** The path of a URL that a browser sent back, such as `?next=`. Undefined if it leads anywhere but this site. */
  local(url: unknown): string | undefined
  /** The sub-path, such as `/portal`, or the empty string. */
  readonly base: string
  readonly origin: string
  readonly secure: boolean
}

export function createUrls(publicUrl: string, assetUrl?: string): Urls {
  const { origin, pathname, protocol } = new URL(publicUrl)
  const base = pathname.replace(/\/+$/, '')
  const assets = assetUrl?.replace(/\/+$/, '') ?? `${base}/assets`
  const url = (path: string, query?: Query): string => `${base}${path || '/'}${queryString(query)}`

  return Object.assign(url, {
    absolute: (path: string, query?: Query) => origin + url(path, query),
    asset: (key: string) => `${assets}/${key}`,
    local: (given: unknown) => localPath(given, base),
    base,
    origin,
    secure: protocol === 'https:',
  })
}

export function queryString(query: Query = {}): string {
  const search = new URLSearchParams()
  for (const [name, value] of Object.entries(query)) {
    if (value || value === 0) search.set(name, String(value))
  }
  return search.size > 0 ? `?${search}` : ''
}

/** `url` with the sub-path taken off, where it has it: a proxy may have done so already. */
export function withoutBase(url: string, base: string): string {
  if (!base || !url.startsWith(base)) return url
  const rest = url.slice(base.length)
  if (rest.startsWith('/')) return rest
  return rest === '' || rest.startsWith('?') ? `/${rest}` : url
}

function localPath(given: unknown, base: string): string | undefined {
  const here = 'http://here.invalid'
  if (typeof given !== 'string' || !given.startsWith('/') || !URL.canParse(given, here)) return undefined
  const { origin, pathname, search, hash } = new URL(given, here)
  const path = withoutBase(pathname + search + hash, base)
  return origin === here && !path.startsWith('//') ? path : undefined
}
