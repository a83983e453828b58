import { all, delegate } from './elements.js'
import { fieldsOf, loadPage } from './requests.js'

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

const PAUSE_MS = 250
/** A preview fetches what an address points at, so it waits until the address is likely to be whole. */
const ADDRESS_PAUSE_MS = 1200

let timer: number | undefined
let newest = 0

export function watchSettings(): void {
  delegate<HTMLElement, 'input'>('input', 'form[data-preview] [data-option]', (option, { target }) => {
    const reset = option.querySelector<HTMLInputElement>('[data-inherited]')
    const swatch = option.querySelector<HTMLInputElement>('[data-swatch]')
    const controls = all<Control>('[data-control]', option)
    if (reset && target === reset) swapValue(reset, controls)
    else if (target === swatch || controls.includes(target as Control)) preferTyped(option)

    if (swatch && target === swatch) write(controls, swatch.value)
    else if (swatch && /^#[\da-f]{6}$/i.test(read(controls))) swatch.value = read(controls)

    newest++
    clearTimeout(timer)
    const pause = option.dataset.type === 'url' && target !== reset ? ADDRESS_PAUSE_MS : PAUSE_MS
    timer = window.setTimeout(preview, pause, option.closest('form'))
  })
}

/** Typing takes back a pressed Reset, and the choice of someone else's value. */
function preferTyped(option: HTMLElement): void {
  for (const box of all<HTMLInputElement>('[data-inherited], [data-conflict] [value=mine]', option)) {
    box.checked = box.type === 'radio'
  }
}

/** Pressing Reset shows the inherited value in the field, and pressing it again brings back what was there. */
function swapValue(reset: HTMLInputElement, controls: Control[]): void {
  if (reset.checked) reset.dataset.typed = read(controls)
  const value = reset.checked ? reset.dataset.inherited : reset.dataset.typed
  if (value !== undefined) write(controls, value)
}

function read(controls: Control[]): string {
  return controls
    .filter((control) => !isBox(control) || control.checked)
    .map(({ value }) => value)
    .join('\n')
}

function write(controls: Control[], text: string): void {
  for (const control of controls) {
    Object.assign(control, isBox(control) ? { checked: text.split('\n').includes(control.value) } : { value: text })
  }
}

function isBox(control: Control): control is HTMLInputElement & { type: 'checkbox' } {
  return control.type === 'checkbox'
}

/** Only the preview, the marks and the errors are replaced: never a field, which is being typed in. */
async function preview(form: HTMLFormElement): Promise<void> {
  if (!form.isConnected) return
  const turn = newest
  const page = await loadPage(form.dataset.preview ?? '', fieldsOf(form))
  if (typeof page === 'string' || turn !== newest || !form.isConnected) return

  for (const part of all('#edit-dialog [data-live]')) {
    const fresh = page.getElementById(part.id)
    if (fresh && fresh.innerHTML !== part.innerHTML) part.replaceChildren(...fresh.childNodes)
  }
  for (const control of all('[data-control][id]', form)) {
    control.ariaInvalid = page.getElementById(control.id)?.ariaInvalid ?? null
  }
}
