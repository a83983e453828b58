import { Idiomorph } from 'idiomorph'
import { dragEnded } from './drag.js'
import { all, byId } from './elements.js'
import { adoptStyles, loadPage } from './requests.js'

let newest = 0

/** Makes the page what the server would draw now. False if that could not be had, or is no longer wanted. */
export async function refreshPage(stillWanted: () => boolean): Promise<boolean> {
  const turn = ++newest
  const page = await loadPage(byId('editor').dataset.page ?? '')
  await dragEnded()
  if (typeof page === 'string' || turn !== newest || !stillWanted()) return false
  const fresh = page.getElementById('editor')
  if (!fresh) return false

  const focused = document.activeElement
  adoptStyles(page)
  dropOutdatedFrames(fresh)
  Idiomorph.morph(byId('editor'), fresh, { callbacks: { beforeNodeMorphed: (node) => !ownedByScripts(node) } })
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

/** A widget whose size or options changed enters the page anew, so that its script starts again with them. */
function dropOutdatedFrames(fresh: HTMLElement): void {
  const drawn = new Map(all('[data-drawn]', fresh).map(({ dataset }) => [dataset.widget, dataset.drawn]))
  for (const frame of all('[data-drawn]', byId('editor'))) {
    if (drawn.get(frame.dataset.widget) !== frame.dataset.drawn) frame.remove()
  }
}

function ownedByScripts(node: Node): boolean {
  return node instanceof Element && node.matches('[data-keep], [data-drawn] > .widget-body')
}
