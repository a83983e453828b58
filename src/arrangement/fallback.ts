import { MAIN } from './layouts.js'
import type { Size, Slot, WidgetRules } from './types.js'

/** `main` takes any widget, and any slot takes one whose definition is missing. */
export function fits(slot: Slot, definition: Pick<WidgetRules, 'sizes'> | undefined): boolean {
  return slot.name === MAIN || !definition || definition.sizes.includes(slot.size)
}

/** The slot that shows a widget: its own, else the nearest that it fits, else `main`. */
export function shownSlot(stored: string, definition: WidgetRules | undefined, slots: readonly Slot[]): string {
  const own = slots.find(({ name }) => name === stored)
  if (own && fits(own, definition)) return stored

  const origin = spotOf(stored)
  let nearest = { name: MAIN, distance: Number.POSITIVE_INFINITY }
  for (const slot of slots) {
    if (slot.name === MAIN || !fits(slot, definition)) continue
    const { across, down } = spotOf(slot.name)
    const distance = Math.abs(across - origin.across) + Math.abs(down - origin.down) / 2
    const total = distance + Number(slot.size !== origin.size)
    if (total < nearest.distance) nearest = { name: slot.name, distance: total }
  }
  return nearest.name
}

/** The layout that had the slot may be gone too, so where it stood is read from its name. */
function spotOf(name: string): { across: number; down: number; size: Size } {
  const across = name.includes('left') ? 0 : name.includes('right') ? 2 : 1
  if (name.endsWith('sidebar')) return { across, down: 2, size: 'tall' }
  if (name === 'left' || name === 'right') return { across, down: 0.5, size: 'tall' }

  const size = name.startsWith('tall') ? 'tall' : across === 1 ? 'wide' : 'small'
  const row = Number(/\d+$/.exec(name)?.[0] ?? (name.startsWith('top') ? 1 : 2))
  return { across, down: row - 1, size }
}
