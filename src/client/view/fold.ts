import { noteChange } from './going-back.js'
import { reportFailure } from './toast.js'

let saved: Promise<unknown> = Promise.resolve()

/** Folds at once, and saves in order behind that. A fold that cannot be saved is taken back. */
export function watchFolds(): void {
  document.addEventListener('click', (event) => {
    const control = (event.target as Element).closest<HTMLElement>('.widget-fold[data-fold]')
    const frame = control?.closest<HTMLElement>('.widget')
    if (!control || !frame) return
    event.preventDefault()
    const folded = !frame.hasAttribute('data-folded')
    show(frame, control, folded)

    const api = control.dataset.fold
    if (!api) return
    noteChange()
    const body = JSON.stringify({ layer: 'user', edits: [{ op: 'fold', id: frame.dataset.widget, folded }] })
    saved = saved.then(async () => {
      const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body, keepalive: true }
      const response = await fetch(api, request).catch(() => undefined)
      if (response?.ok) return
      show(frame, control, !folded)
      await reportFailure(response)
    })
  })
}

function show(frame: HTMLElement, control: HTMLElement, folded: boolean): void {
  frame.toggleAttribute('data-folded', folded)
  frame.querySelector('.widget-body')?.toggleAttribute('hidden', folded)
  const button = control.querySelector('button') ?? control
  button.setAttribute('aria-expanded', String(!folded))
}
