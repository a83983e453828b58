import { all, byId } from './elements.js'
import type { Setback } from './requests.js'

/** `held` and `refused` both read "Not saved". What is held waits for a retry. */
type SaveState = 'saved' | 'saving' | 'held' | 'refused'

const TOAST_MS = 12_000
let toastTimer: number | undefined

export function showState(state: SaveState): void {
  byId('edit-status').dataset.state = state
}

export function isHolding(): boolean {
  return byId('edit-status').dataset.state === 'held'
}

/** Says what went wrong, in the bar and in the dialog, whichever is in front. `retry` is for changes still held. */
export function showTrouble(trouble: { setback?: Setback; message?: string; retry?: boolean }): void {
  for (const strip of all('[data-trouble]')) {
    strip.hidden = false
    const shown = [trouble.setback ?? 'message', trouble.retry ? 'retry' : 'dismiss']
    for (const part of all('[data-when]', strip)) {
      part.hidden = !shown.includes(part.dataset.when ?? '')
      if (part.dataset.when === 'message') part.textContent = trouble.message ?? ''
    }
  }
}

export function hideTrouble(): void {
  for (const strip of all('[data-trouble]')) strip.hidden = true
}

/** Tells screen readers. */
export function announce(words: string): void {
  for (const region of all('[data-announcer]')) {
    // A new node is read out even when its words repeat the last ones.
    region.replaceChildren(Object.assign(document.createElement('p'), { textContent: words }))
  }
}

export function showToast(words: string, offerUndo = false): void {
  byId('edit-toast-words').textContent = words
  byId('edit-toast-undo').hidden = !offerUndo
  byId('edit-toast').hidden = false
  clearTimeout(toastTimer)
  toastTimer = window.setTimeout(hideUnlessInUse, TOAST_MS)
}

export function hideToast(): void {
  clearTimeout(toastTimer)
  byId('edit-toast').hidden = true
}

function hideUnlessInUse(): void {
  if (byId('edit-toast').matches(':hover, :focus-within')) toastTimer = window.setTimeout(hideUnlessInUse, TOAST_MS)
  else hideToast()
}
