import { all, delegate } from './elements.js'
import { announce } from './status.js'

/** Narrows a list as its search box is typed in. Each entry carries its words in `data-words`. */
export function watchGallery(): void {
  delegate('submit', 'form[data-narrowing]', (form, event) => {
    event.preventDefault()
    const matches = all('[data-words]:not([hidden])', form.closest('[data-panel]') ?? document)
    const [first] = matches.flatMap((entry) => all(':scope > button', entry))
    // Enter takes the only match, and otherwise goes on to the first.
    if (matches.length === 1) first?.click()
    else first?.focus()
  })
  delegate<HTMLInputElement, 'input'>('input', 'form[data-narrowing] input', (box) => {
    const panel = box.closest('[data-panel]') ?? document
    const wanted = fold(box.value).split(/\s+/)
    const entries = all('[data-words]', panel)
    for (const entry of entries) entry.hidden = !wanted.every((word) => fold(entry.dataset.words ?? '').includes(word))

    const none = panel.querySelector<HTMLElement>('[data-no-match]')
    if (!none) return
    none.hidden = entries.some((entry) => !entry.hidden)
    if (!none.hidden) announce(none.textContent ?? '')
  })
}

function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
}
