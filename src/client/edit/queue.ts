import { type Refused, type Saved, type Setback, save } from './requests.js'

export interface Change {
  url: string
  fields: URLSearchParams
  /** The dialog's form that it came from. */
  form?: HTMLFormElement
  /** Takes back what the page showed ahead of the server's answer. */
  revert?: (() => void) | undefined
  /** The control that made it stays in use, as Undo does. */
  keepFocus?: boolean
}

interface Listener {
  sending(): void
  answered(change: Change, answer: Saved | Refused): void
  held(setback: Setback): void
  emptied(): void
}

export interface Queue {
  add(change: Change): void
  retry(): void
  /** Gives up waiting changes: all of them, or those of one form. One that is on its way stays. */
  withdraw(form?: HTMLFormElement): void
  size(): number
  /** The dialogs' forms that have a change waiting. */
  forms(): HTMLFormElement[]
}

/**
 * Sends changes one at a time, in order. One that gets no answer holds up the rest until a retry. It keeps its
 * request id, so the server applies it once even if the first try did arrive.
 */
export function createQueue(listener: Listener): Queue {
  let waiting: (Change & { requestId: string })[] = []
  let sending: Change | undefined

  function add(change: Change): void {
    const earlier = change.form && waiting.find(({ form }) => form === change.form)
    if (!earlier) waiting.push({ ...change, requestId: newRequestId() })
    else if (earlier !== sending && String(earlier.fields) !== String(change.fields)) {
      Object.assign(earlier, change, { requestId: newRequestId() })
    }
    void run()
  }

  async function run(): Promise<void> {
    if (sending) return
    for (let next = waiting[0]; next; next = waiting[0]) {
      sending = next
      listener.sending()
      const answer = await save(next.url, new URLSearchParams([...next.fields, ['requestId', next.requestId]]))
      sending = undefined
      if (typeof answer === 'string') return hold(answer)
      waiting.shift()
      if ('error' in answer) next.revert?.()
      listener.answered(next, answer)
    }
    listener.emptied()
  }

  function hold(setback: Setback): void {
    for (const change of waiting.toReversed()) {
      change.revert?.()
      change.revert = undefined
    }
    listener.held(setback)
  }

  function withdraw(form?: HTMLFormElement): void {
    waiting = waiting.filter((change) => change === sending || (form && change.form !== form))
    if (waiting.length === 0) listener.emptied()
  }

  return {
    add,
    withdraw,
    retry: () => void run(),
    size: () => waiting.length,
    forms: () => waiting.flatMap(({ form }) => (form ? [form] : [])),
  }
}

// crypto.randomUUID() is missing on a site that is served without https.
function newRequestId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('')
}
