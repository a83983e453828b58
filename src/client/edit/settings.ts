import { all, delegate } from './elements.js'
import { adoptStyles, fieldsOf, loadPage } from './requests.js'

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

const PAUSE_MS = 250
/** A preview fetches what an address points at, so it waits until the address is likely to be whole. */
const ADDRESS_PAUSE_MS = 1200

let timer: number | undefined
let newest = 0

export function watchSettings(): void {
  delegate<HTMLElement, 'input'>('input', 'form[data-preview] [data-option]', (option, { target }) => {
    const reset = option.querySelector<HTMLInputElement>('[data-inherited]')
    const control = option.querySelector<Control>('[data-control]')
    if (reset && control && target === reset) swapValue(reset, control)
    else if (reset) reset.checked = false

    const form = option.closest('form')
    newest++
    clearTimeout(timer)
    timer = window.setTimeout(preview, option.dataset.type === 'url' ? ADDRESS_PAUSE_MS : PAUSE_MS, form)
  })
}

/** Ticking Reset shows the inherited value in the field, and unticking it brings back what was there. */
function swapValue(reset: HTMLInputElement, control: Control): void {
  const box = control instanceof HTMLInputElement && control.type === 'checkbox' ? control : undefined
  if (reset.checked) reset.dataset.typed = box ? String(box.checked) : control.value
  const value = reset.checked ? reset.dataset.inherited : reset.dataset.typed
  if (value === undefined) return
  if (box) box.checked = value === 'true'
  else control.value = value
}

/** Only the preview, the marks and the errors are replaced: never a field, which is being typed in. */
async function preview(form: HTMLFormElement): Promise<void> {
  if (!form.isConnected) return
  const turn = newest
  const page = await loadPage(form.dataset.preview ?? '', fieldsOf(form))
  if (typeof page === 'string' || turn !== newest || !form.isConnected) return

  adoptStyles(page)
  for (const part of all('[data-live]', form)) {
    const fresh = page.getElementById(part.id)
    if (fresh && fresh.innerHTML !== part.innerHTML) part.replaceChildren(...fresh.childNodes)
  }
  for (const control of all('[data-control]', form)) {
    control.ariaInvalid = page.getElementById(control.id)?.ariaInvalid ?? null
  }
}
