import { noteChange } from '../view/going-back.js'
import { closeDialog, dialogIsOpen, hasUnsavedText, isGuarded, openDialog, showPanel, whenDiscarded } from './dialog.js'
import { byId, delegate, opensElsewhere } from './elements.js'
import { closeMenus } from './menus.js'
import { focusWidget, highlightWidget, refreshPage } from './page.js'
import { type Change, createQueue } from './queue.js'
import { actionOf, fieldsOf, parsePage, type Refused, type Saved } from './requests.js'
import { announce, hideToast, hideTrouble, showState, showToast, showTrouble } from './status.js'

/** What to tell, and where to go on, once the page shows the last saved change. */
let lastSaved: { change: Change; saved: Saved } | undefined
let refused = false
let behind = false
let leavingFor: string | undefined

const queue = createQueue({
  sending() {
    behind = true
    showState('saving')
  },
  answered: (change, answer) => ('error' in answer ? noteRefusal(change, answer) : noteSaved(change, answer)),
  held(setback) {
    leavingFor = undefined
    showState('held')
    showTrouble({ setback, retry: true })
  },
  emptied: () => void catchUp(),
})

export function watchSaving(): void {
  delegate('submit', 'form[data-saves]', submit)
  delegate('click', '[data-retry]', retry)
  delegate('click', '[data-dismiss]', () => giveUp())
  delegate('click', '[data-hide-toast]', hideToast)
  delegate<HTMLAnchorElement, 'click'>('click', '#edit-bar a[href]:not([data-dialog], [target], [download])', leave)
  whenDiscarded(giveUp)
  addEventListener('online', () => queue.size() > 0 && retry())
  addEventListener('beforeunload', (event) => {
    if (queue.size() > 0 || hasUnsavedText()) event.preventDefault()
  })
}

/** Whether the page shows all that was asked of it. */
export function isSettled(): boolean {
  return !behind
}

/** A drop submits the very edit that the widget's menu would. */
export function moveByDrag(edit: object, revert: () => void): void {
  const form = byId<HTMLFormElement>('edit-form')
  const fields = fieldsOf(form)
  fields.set('edit', JSON.stringify(edit))
  send({ url: actionOf(form), fields, revert })
}

function submit(form: HTMLFormElement, event: SubmitEvent): void {
  event.preventDefault()
  const { submitter } = event
  // Its buttons were worked out from a state that its last edit has ended.
  if (form.hasAttribute('data-spent')) return
  // Undo and Redo are drawn before the edits on their way are known, so only a settled page can refuse them.
  if (submitter?.dataset.idle && isSettled()) {
    announce(submitter.dataset.idle)
    showToast(submitter.dataset.idle)
    return
  }
  closeMenus()
  send({
    url: actionOf(form, submitter),
    fields: fieldsOf(form, submitter),
    form: form.closest('dialog') ? form : undefined,
    keepFocus: Boolean(submitter?.closest('#edit-bar')),
  })
}

function send(change: Change): void {
  refused = false
  hideTrouble()
  hideToast()
  noteChange()
  queue.add(change)
}

function retry(): void {
  hideTrouble()
  // What was typed since the setback goes along.
  const form = queue.forms().find(isGuarded)
  if (form) form.requestSubmit()
  else queue.retry()
}

function giveUp(form?: HTMLFormElement): void {
  if (!refused && queue.size() === 0) {
    hideTrouble()
    return
  }
  refused = false
  queue.withdraw(form)
  if (queue.size() === 0) hideTrouble()
}

/** A link in the bar waits for the changes that are still on their way. */
function leave(link: HTMLAnchorElement, event: MouseEvent): void {
  if (queue.size() === 0 || link.hash || opensElsewhere(event)) return
  event.preventDefault()
  leavingFor = link.href
  retry()
}

function noteSaved(change: Change, saved: Saved): void {
  const { form, fields } = change
  lastSaved = { change, saved }
  leavingFor ??= saved.go
  if (!form?.isConnected) return
  const typedSince = isGuarded(form) && String(fieldsOf(form)) !== String(fields)
  if (saved.open) form.dataset.spent = ''
  else if (!typedSince) closeDialog()
}

function noteRefusal(change: Change, { error, panel }: Refused): void {
  refused = true
  leavingFor = undefined
  if (panel && change.form?.isConnected) showPanel(parsePage(panel))
  else showTrouble({ message: error.message })
}

async function catchUp(): Promise<void> {
  if (leavingFor) {
    location.assign(leavingFor)
    leavingFor = undefined
    return
  }
  await refreshPage(() => queue.size() === 0)
  if (queue.size() > 0) return
  const last = lastSaved
  lastSaved = undefined
  if (last) await tell(last.change, last.saved)
  if (queue.size() > 0) return
  behind = false
  showState(refused ? 'refused' : 'saved')
}

async function tell({ form, keepFocus }: Change, { said, widget, offerUndo, open }: Saved): Promise<void> {
  announce(said)
  if (offerUndo || keepFocus) showToast(said, offerUndo)
  if (widget) highlightWidget(widget)
  const busyElsewhere = dialogIsOpen() || document.querySelector(':popover-open')
  if (!keepFocus && !busyElsewhere && !(widget && focusWidget(widget)) && document.activeElement === document.body) {
    byId(offerUndo ? 'edit-toast-undo' : 'edit-undo').focus({ preventScroll: true })
  }
  if (open && form?.isConnected) await openDialog(open)
}
