import { Idiomorph } from 'idiomorph'
import { noteTyping } from '../view/typing.js'
import { dragEnded } from './drag.js'
import { all, byId } from './elements.js'
import { loadPage } from './requests.js'

const REDRAWN_PARTS = ['edit-bar', 'editor']

let newest = 0

/** Makes the page what the server would draw now. False if that could not be had, or is no longer wanted. */
export async function refreshPage(stillWanted: () => boolean): Promise<boolean> {
  const turn = ++newest
  const page = await loadPage(byId('editor').dataset.address ?? '')
  await dragEnded()
  if (typeof page === 'string' || turn !== newest || !stillWanted() || !page.getElementById('editor')) return false

  const focused = document.activeElement
  const restoreTyping = noteTyping(byId('editor'))
  dropOutdatedFrames(page)
  for (const id of REDRAWN_PARTS) {
    Idiomorph.morph(byId(id), page.getElementById(id) as HTMLElement, {
      callbacks: { beforeNodeMorphed, beforeAttributeUpdated },
    })
  }
  restoreTyping()
  if (focused?.id && document.activeElement !== focused) {
    document.getElementById(focused.id)?.focus({ preventScroll: true })
  }
  return true
}

export function focusWidget(id: string): boolean {
  const button = document.getElementById(`menu-button-${id}`)
  button?.focus()
  return button !== null
}

/** Draws the eye to the widget that has just changed. */
export function highlightWidget(id: string): void {
  const widget = document.getElementById(`widget-${id}`)
  widget?.classList.add('edit-touched')
  widget?.addEventListener('animationend', () => widget.classList.remove('edit-touched'), { once: true })
}

/** A frame enters the page anew if its script must start again, or if it must now be asked for until it is ready. */
function dropOutdatedFrames(page: Document): void {
  const stateOf = (frame: HTMLElement | null): string =>
    JSON.stringify([frame?.dataset.drawn, frame?.dataset.options, frame?.dataset.pending])
  for (const frame of all('#editor [data-widget]')) {
    if (stateOf(frame) !== stateOf(page.getElementById(frame.id))) frame.remove()
  }
}

/** The bar's state is this script's, and the inside of a scripted widget is its own script's. */
function beforeNodeMorphed(node: Node, fresh: Node): boolean {
  if (!(node instanceof HTMLElement)) return true
  if (!node.matches('[data-drawn] > .widget-body')) return !node.hasAttribute('data-keep')
  node.hidden = (fresh as HTMLElement).hidden
  return false
}

/** What a person has opened inside a widget stays open. */
function beforeAttributeUpdated(name: string): boolean {
  return name !== 'open'
}
