import { all, byId, delegate, opensElsewhere } from './elements.js'
import { closeMenus } from './menus.js'
import { actionOf, fieldsOf, loadPage, messageIn } from './requests.js'
import { hideTrouble, isHolding, showTrouble } from './status.js'

const dialog = byId<HTMLDialogElement>('edit-dialog')
const question = byId<HTMLDialogElement>('edit-question')

/** The guarded form's fields as they were drawn. */
let untouched: string | undefined
let openerId = ''
let newest = 0
let onDiscard: (form: HTMLFormElement) => void

/** Every dialog is a page of its own. Here its panel is lifted out of that page and shown over this one. */
export function watchDialogs(): void {
  delegate<HTMLAnchorElement, 'click'>('click', 'a[data-dialog]', (link, event) => {
    if (opensElsewhere(event)) return
    event.preventDefault()
    closeMenus()
    void openDialog(link.href)
  })
  delegate<HTMLFormElement, 'submit'>('submit', '#edit-dialog form[data-step]', (form, event) => {
    event.preventDefault()
    const action = actionOf(form, event.submitter)
    if (form.getAttribute('method') === 'post') void openDialog(action, new FormData(form, event.submitter))
    else void openDialog(`${action}?${fieldsOf(form, event.submitter)}`)
  })

  delegate('click', '#edit-dialog [data-close]', askToClose)
  dialog.addEventListener('cancel', (event) => event.target === dialog && askToClose(dialog, event))
  // Browsers let a page veto `cancel` only once in a row, so Escape is caught before it gets that far.
  dialog.addEventListener('keydown', (event) => event.key === 'Escape' && askToClose(dialog, event))
  dialog.addEventListener('mousedown', (event) => event.target === dialog && askToClose(dialog, event))
  byId('edit-discard').addEventListener('click', discard)
  delegate('click', '#editor .widget-body a[href*="settings="]', openSettingsInPlace)

  const { opening, address } = byId('editor').dataset
  if (!opening) return
  history.replaceState(null, '', address)
  void openDialog(opening)
}

/** A widget's own link to its settings stays on the layer, and in the draft, that is being edited. */
function openSettingsInPlace(link: HTMLElement, event: MouseEvent): void {
  const settings = link.closest('[data-widget]')?.querySelector<HTMLAnchorElement>('.widget-head > [id^=settings-]')
  if (!settings || opensElsewhere(event)) return
  event.preventDefault()
  void openDialog(settings.href)
}

export function whenDiscarded(handle: (form: HTMLFormElement) => void): void {
  onDiscard = handle
}

export async function openDialog(url: string, body?: FormData): Promise<void> {
  const turn = ++newest
  document.documentElement.classList.add('edit-loading')
  const page = await loadPage(url, body)
  document.documentElement.classList.remove('edit-loading')
  if (turn !== newest) return
  if (typeof page === 'string') showTrouble({ setback: page, retry: isHolding() })
  else showPanel(page)
}

export function showPanel(page: Document): void {
  const panel = page.querySelector<HTMLElement>('[data-panel]')
  if (!panel) {
    showTrouble({ message: messageIn(page) })
    return
  }
  const focusedId = document.activeElement?.id ?? ''
  if (!isHolding()) hideTrouble()
  byId('edit-dialog-panel').replaceChildren(panel)
  if (!dialog.open) {
    openerId = focusedId
    dialog.showModal()
  }
  const form = guardedForm()
  untouched = form && !panel.hasAttribute('data-unsaved') ? String(fieldsOf(form)) : undefined
  firstToFocus(panel, focusedId)?.focus()
}

export function closeDialog(): void {
  newest++
  question.close()
  dialog.close()
  byId('edit-dialog-panel').replaceChildren()
  document.getElementById(openerId)?.focus({ preventScroll: true })
}

export function dialogIsOpen(): boolean {
  return dialog.open
}

export function hasUnsavedText(): boolean {
  const form = guardedForm()
  return form !== null && String(fieldsOf(form)) !== untouched
}

/** Whether it holds typed text, which must not be lost. */
export function isGuarded(form: HTMLFormElement): boolean {
  return form === guardedForm()
}

function askToClose(_: HTMLElement, event: Event): void {
  event.preventDefault()
  if (hasUnsavedText()) question.showModal()
  else discard()
}

function discard(): void {
  const form = dialog.querySelector<HTMLFormElement>('form[data-saves]')
  closeDialog()
  if (form) onDiscard(form)
}

function guardedForm(): HTMLFormElement | null {
  return dialog.querySelector('form[data-guarded]')
}

function firstToFocus(panel: HTMLElement, focusedId: string): HTMLElement | undefined {
  // On a phone, focus in a field would raise the keyboard over what the person has not read yet.
  const typing = matchMedia('(pointer: fine)').matches ? ['[data-start]'] : []
  const same = focusedId ? [`#${CSS.escape(focusedId)}:enabled`] : []
  const choices = ['[data-conflict] input', '[aria-invalid=true]', '[role=alert]', ...same, ...typing, '#panel-title']
  return choices.map((selector) => all(`${selector}:not([inert] *)`, panel)[0]).find(Boolean)
}
