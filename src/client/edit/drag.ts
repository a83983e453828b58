import Sortable from 'sortablejs'
import { shrinkToTitle } from './carried-copy.js'
import { type DropPoint, dropPointAt, slotsFor, widgetsIn } from './drop-point.js'
import { byId } from './elements.js'

type Move = (edit: { op: 'move'; id: string; slot: string; after: string | null }, revert: () => void) => void

/** A finger takes a widget only by its handle, so that a swipe anywhere else scrolls. */
const TOUCH_HANDLE = '[data-drag-handle][data-slots]'
const MOUSE_HANDLE = '[data-movable] > .widget-head'

let dragging: Promise<void> | undefined

/** The page is not redrawn under a widget that is being carried. */
export async function dragEnded(): Promise<void> {
  await dragging
}

/**
 * SortableJS lifts the widget, carries it and scrolls the page. It is not left to reorder the slots on the way,
 * which would make the page jump under the pointer: a line marks the drop instead.
 */
export function enableDragging(move: Move): void {
  let grabbedAt = 0
  let drop: (() => void) | undefined
  const options: Sortable.Options = {
    draggable: '[data-widget]',
    filter: 'a, button, .edit-menu',
    preventOnFilter: false,
    sort: false,
    forceFallback: true,
    fallbackOnBody: true,
    fallbackTolerance: 3,
    fallbackClass: 'edit-carried',
    ghostClass: 'edit-lifted',
    scrollSensitivity: 100,
    scrollSpeed: 14,
    onStart: ({ item }) => {
      if (Sortable.ghost) shrinkToTitle(Sortable.ghost, grabbedAt)
      drop = carry(item, move)
    },
    onUnchoose: () => {
      const finish = drop
      drop = undefined
      // SortableJS must be done with the element before it moves.
      if (finish) queueMicrotask(finish)
    },
  }

  // Slots come and go with the layout, so each is set up when it is first touched.
  const prepare = ({ target, pointerType, clientX }: PointerEvent): void => {
    const slot = target instanceof Element && target.closest<HTMLElement>('#editor [data-slot]')
    if (!slot) return
    grabbedAt = clientX
    const sortable = Sortable.get(slot) ?? Sortable.create(slot, options)
    sortable.option('handle', pointerType === 'mouse' ? MOUSE_HANDLE : TOUCH_HANDLE)
  }
  document.addEventListener('pointerdown', prepare, { capture: true })
}

/** Follows the pointer until the returned function is called. Escape, or a drop outside the slots, moves nothing. */
function carry(widget: HTMLElement, move: Move): () => void {
  const listening = new AbortController()
  const { signal } = listening
  const slots = slotsFor(widget)
  const line = byId('edit-drop-line')
  let pointer: { clientX: number; clientY: number } | undefined
  let point: DropPoint | undefined
  let end: () => void
  dragging = new Promise((resolve) => {
    end = resolve
  })

  function aim(at: typeof pointer): void {
    pointer = at
    point = at && dropPointAt(widget, slots, at.clientX, at.clientY)
    for (const slot of slots) slot.classList.toggle('edit-aimed', slot === point?.slot)
    line.hidden = !point
    if (point) Object.assign(line.style, { left: `${point.left}px`, top: `${point.top}px`, width: `${point.width}px` })
  }

  function stop(): void {
    listening.abort()
    aim(undefined)
    document.documentElement.classList.remove('edit-dragging')
    for (const slot of slots) slot.classList.remove('edit-accepts')
    widget.classList.remove('edit-lifted')
  }

  document.documentElement.classList.add('edit-dragging')
  for (const slot of slots) slot.classList.add('edit-accepts')
  addEventListener('pointermove', aim, { signal, capture: true })
  addEventListener('touchmove', (event) => aim(event.touches[0]), { signal, capture: true })
  addEventListener('scroll', () => aim(pointer), { signal })
  addEventListener('touchcancel', stop, { signal, capture: true })
  addEventListener('keydown', (event) => event.key === 'Escape' && stop(), { signal })

  return () => {
    const chosen = point
    stop()
    if (chosen) place(widget, chosen, move)
    end()
  }
}

function place(widget: HTMLElement, { slot, after }: DropPoint, move: Move): void {
  const home = widget.closest<HTMLElement>('[data-slot]') ?? slot
  const neighbours = widgetsIn(home)
  const wasAfter = neighbours[neighbours.indexOf(widget) - 1]
  if (slot === home && after === wasAfter) return

  insert(widget, slot, after)
  const edit = { id: widget.dataset.widget ?? '', slot: slot.dataset.slot ?? '', after: after?.dataset.widget ?? null }
  move({ op: 'move', ...edit }, () => insert(widget, home, wasAfter))
}

function insert(widget: HTMLElement, slot: HTMLElement, after: HTMLElement | undefined): void {
  ;(after ?? slot.querySelector('.edit-slot-label'))?.after(widget)
}
