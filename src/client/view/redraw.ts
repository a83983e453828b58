import { Idiomorph } from 'idiomorph'
import { noteChange } from './going-back.js'
import { reportFailure } from './toast.js'
import { noteTyping, valuesIn } from './typing.js'

/** What a person asked for. Without one, a redraw is a refresh: it fails silently and takes no focus. */
interface Ask {
  url: string
  /** An action's input: a form, or JSON. */
  body?: FormData | URLSearchParams | string
  form?: HTMLFormElement
}

/** Sent at a frame just before its body changes, and just after. */
export const REDRAWING = 'widget-redrawing'
export const REDRAWN = 'widget-redrawn'

const FOLLOWED = ['url', 'pending', 'failed', 'options', 'drawn']
const queues = new WeakMap<HTMLElement, Promise<unknown>>()

/** Asks for one widget and shows the answer. A widget's requests go one at a time, in order. False if it was refused. */
export function redraw(frame: HTMLElement, ask?: Ask): Promise<boolean> {
  if (ask?.body !== undefined) noteChange()
  const sent = ask?.form && valuesIn(ask.form)
  const done = (queues.get(frame) ?? Promise.resolve()).then(async () => {
    if (ask) frame.setAttribute('aria-busy', 'true')
    const { response, fresh } = await request(ask?.url ?? frame.dataset.url ?? '', ask?.body)
    frame.removeAttribute('aria-busy')
    if (fresh) show(frame, fresh, ask, response?.ok ? sent : undefined)
    else if (ask) await fail(ask, response)
    return Boolean(fresh && response?.ok)
  })
  queues.set(frame, done.catch(reportError))
  return done
}

/** The widget's own URL with these parameters, or an action's URL with those that it has. */
export function urlOf(frame: HTMLElement, wanted: URLSearchParams | { action: string }): string {
  const url = new URL(frame.dataset.url ?? '', location.href)
  if ('action' in wanted) return `${url.pathname}/actions/${wanted.action}${url.search}`
  const layer = [...url.searchParams].filter(([name]) => name.startsWith('_'))
  return `${url.pathname}?${new URLSearchParams([...wanted, ...layer, ['_linked', 'true']])}`
}

async function request(url: string, body: Ask['body']): Promise<{ response?: Response; fresh?: HTMLElement | null }> {
  const json = typeof body === 'string' && { 'content-type': 'application/json' }
  const headers = { accept: 'text/html, application/json', 'x-redraw': 'true', ...json }
  try {
    const response = await fetch(url, { method: body === undefined ? 'GET' : 'POST', headers, body })
    if (!response.headers.get('content-type')?.includes('html')) return { response }
    const holder = document.createElement('template')
    holder.innerHTML = await response.text()
    return { response, fresh: holder.content.querySelector<HTMLElement>('.widget') }
  } catch {
    return {}
  }
}

function fail({ form }: Ask, response: Response | undefined): Promise<void> {
  // A tick that was not saved must not look saved.
  if (form?.matches('[data-submit-on-change], :has([data-submit-on-change])')) form.reset()
  return reportFailure(response)
}

/** `accepted` is what the form that was sent held then, if the action took it. */
function show(frame: HTMLElement, fresh: HTMLElement, ask: Ask | undefined, accepted?: Map<Element, string>): void {
  const [body, freshBody] = [frame, fresh].map((each) => each.querySelector('.widget-body'))
  const unchanged = frame.dataset.drawn !== undefined && frame.dataset.drawn === fresh.dataset.drawn
  if (!body || !freshBody || (unchanged && !ask)) return

  const hadFocus = frame.contains(document.activeElement)
  const wantedFocus = new Set(body.querySelectorAll('[autofocus]'))
  const restoreTyping = noteTyping(body, accepted)
  const finished = accepted && ask?.form
  finished?.reset()
  frame.dispatchEvent(new Event(REDRAWING))
  for (const name of FOLLOWED) {
    const value = fresh.dataset[name]
    if (value === undefined) delete frame.dataset[name]
    else frame.dataset[name] = value
  }
  Idiomorph.morph(body, [...freshBody.childNodes], {
    morphStyle: 'innerHTML',
    callbacks: {
      // What a person opened stays open, until the form in it has done its job.
      beforeAttributeUpdated: (name, node, change) =>
        name !== 'open' || change !== 'remove' || node.contains(finished ?? null),
    },
  })
  restoreTyping()

  const wantsFocus = [...body.querySelectorAll<HTMLElement>('[autofocus]')].find((field) => !wantedFocus.has(field))
  if (ask && wantsFocus) wantsFocus.focus()
  else if (hadFocus) keepFocusIn(frame)
  frame.dispatchEvent(new Event(REDRAWN, { bubbles: true }))
}

function keepFocusIn(frame: HTMLElement): void {
  const focused = document.activeElement
  const closed = focused?.closest('details:not([open])')
  if (frame.contains(focused) && !closed) return
  frame.tabIndex = -1
  ;(closed?.querySelector('summary') ?? frame).focus({ preventScroll: true })
}
