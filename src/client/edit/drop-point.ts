import { all } from './elements.js'

export interface DropPoint {
  slot: HTMLElement
  /** The widget that it would follow. */
  after: HTMLElement | undefined
  /** Where the line goes, in the viewport. */
  left: number
  top: number
  width: number
}

/** How far outside a slot a drop still counts: the gaps between slots are no trap. */
const REACH_PX = 12
const HALF_GAP_PX = 10

/** The server names the slots that take a widget, by the rules that it checks the move with. */
export function slotsFor(widget: HTMLElement): HTMLElement[] {
  const names = widget.querySelector<HTMLElement>('[data-slots]')?.dataset.slots?.split(' ') ?? []
  return all('#editor [data-slot]').filter((slot) => names.includes(slot.dataset.slot ?? ''))
}

export function widgetsIn(slot: HTMLElement): HTMLElement[] {
  return all(':scope > [data-widget]', slot)
}

export function dropPointAt(widget: HTMLElement, slots: HTMLElement[], x: number, y: number): DropPoint | undefined {
  const slot = slots.find((each) => holds(each, x, y, 0)) ?? slots.find((each) => holds(each, x, y, REACH_PX))
  if (!slot) return undefined

  const others = widgetsIn(slot).filter((other) => other !== widget)
  const passed = others.filter((other) => middleOf(other) < y).length
  // Pinned widgets lead their slot, so the line stays on the side of that border where the widget will land.
  const pinned = others.filter(isPinned).length
  const pinnedBelow = others.filter((other) => isPinned(other) && !other.hasAttribute('data-movable')).length
  const index = isPinned(widget) ? Math.max(Math.min(passed, pinned), pinnedBelow) : Math.max(passed, pinned)
  const after = others[index - 1]

  const { left, width, bottom } = (after ?? slot.querySelector('.edit-slot-label') ?? slot).getBoundingClientRect()
  return { slot, after, left, width, top: bottom + HALF_GAP_PX }
}

function holds(slot: HTMLElement, x: number, y: number, reach: number): boolean {
  const { left, right, top, bottom } = slot.getBoundingClientRect()
  return x >= left - reach && x <= right + reach && y >= top - reach && y <= bottom + reach
}

function middleOf(widget: HTMLElement): number {
  const { top, height } = widget.getBoundingClientRect()
  return top + height / 2
}

function isPinned(widget: HTMLElement): boolean {
  return widget.hasAttribute('data-pinned')
}
