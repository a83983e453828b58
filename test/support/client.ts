export interface Answer {
  status: number
  headers: Headers
  text: string
  /** Parsed, if the answer is JSON. */
  // biome-ignore lint/suspicious/noExplicitAny: tests look into answers freely
  body: any
  location: string | null
}

type Fields = Record<string, string | number | boolean | Blob | string[]>
type ExtraHeaders = Record<string, string>
export type Client = ReturnType<typeof createClient>

/** Talks to a site as one person: with a cookie on pages, and the same secret as a token in the API. Follows no redirect. */
export function createClient(url: string, secret?: string) {
  const cookie: ExtraHeaders = secret ? { cookie: `mullion=${secret}` } : {}
  const bearer: ExtraHeaders = secret ? { authorization: `Bearer ${secret}` } : {}

  async function send(path: string, init: RequestInit): Promise<Answer> {
    const response = await fetch(url + path, { redirect: 'manual', ...init })
    const { status, headers } = response
    const text = await response.text()
    const isJson = text && headers.get('content-type')?.includes('json')
    return { status, headers, text, body: isJson ? JSON.parse(text) : undefined, location: headers.get('location') }
  }

  return {
    secret,
    get: (path: string, headers?: ExtraHeaders) => send(path, { headers: { ...cookie, ...headers } }),
    /** As a browser sends a form: multipart if it holds a file. */
    post: (path: string, fields: Fields = {}, headers?: ExtraHeaders) =>
      send(path, { method: 'POST', body: encodeForm(fields), headers: { ...cookie, ...headers } }),
    /** `path` is below /api/v1. */
    api(method: string, path: string, body?: unknown) {
      const isJson = body !== undefined && !(body instanceof FormData)
      const headers = { ...bearer, ...(isJson && { 'content-type': 'application/json' }) }
      return send(`/api/v1${path}`, { method, headers, body: isJson ? JSON.stringify(body) : body })
    },
  }
}

function encodeForm(fields: Fields): FormData | URLSearchParams {
  const entries = Object.entries(fields).flatMap(([name, value]) => [value].flat().map((item) => [name, item] as const))
  if (!entries.some(([, item]) => item instanceof Blob))
    return new URLSearchParams(entries.map(([name, item]): [string, string] => [name, `${item}`]))
  const form = new FormData()
  for (const [name, item] of entries) form.append(name, item instanceof Blob ? item : `${item}`)
  return form
}
