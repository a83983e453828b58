/** Why a request got no answer that settles it. It may be sent again. */
export type Setback = 'unreachable' | 'signed_out' | 'busy'

export interface Saved {
  /** What happened, in words. */
  said: string
  /** The widget that it happened to. */
  widget?: string
  offerUndo?: boolean
  /** A dialog to show next. */
  open?: string
  /** Another page to go to. */
  go?: string
}

export interface Refused {
  error: { code: string; message: string }
  /** The dialog's panel again, with the errors at their fields. */
  panel?: string
}

const PATIENCE_MS = 15_000

export async function save(url: string, body: URLSearchParams): Promise<Saved | Refused | Setback> {
  const answer = await ask(url, { method: 'POST', body, headers: { accept: 'application/json' } })
  if (typeof answer === 'string') return answer
  // Only our own JSON counts as an answer: a proxy or a captive network may send 200 with anything.
  try {
    const parsed = JSON.parse(answer.text)
    if (answer.ok ? typeof parsed.said === 'string' : parsed.error.message) return parsed
  } catch {}
  return answer.ok ? 'unreachable' : { error: { code: 'refused', message: messageIn(parsePage(answer.text)) } }
}

export async function loadPage(url: string, body?: URLSearchParams | FormData): Promise<Document | Setback> {
  const answer = await ask(url, { method: body ? 'POST' : 'GET', body, headers: { accept: 'text/html' } })
  return typeof answer === 'string' ? answer : parsePage(answer.text)
}

export async function ask(url: string, init?: RequestInit): Promise<{ ok: boolean; text: string } | Setback> {
  try {
    const signal = AbortSignal.timeout(PATIENCE_MS)
    const response = await fetch(url, { ...init, redirect: 'manual', cache: 'no-store', signal })
    if (response.status === 401 || response.type === 'opaqueredirect') return 'signed_out'
    if (response.status === 429 || response.status >= 500) return 'busy'
    return { ok: response.ok, text: await response.text() }
  } catch {
    return 'unreachable'
  }
}

export function parsePage(html: string): Document {
  return new DOMParser().parseFromString(html, 'text/html')
}

/** What one of the site's error pages says. */
export function messageIn(page: Document): string {
  return (page.querySelector('main h1 + p')?.textContent ?? page.title).trim()
}

/** A form's text fields, as the browser would send them. */
export function fieldsOf(form: HTMLFormElement, submitter?: HTMLElement | null): URLSearchParams {
  const fields = new URLSearchParams()
  for (const [name, value] of new FormData(form, submitter)) {
    if (typeof value === 'string') fields.append(name, value)
  }
  return fields
}

/** Read from the attributes, because a field's name can shadow a form's properties. */
export function actionOf(form: HTMLFormElement, submitter?: HTMLElement | null): string {
  return submitter?.getAttribute('formaction') ?? form.getAttribute('action') ?? ''
}
