import { all, delegate } from './elements.js'

/** Menus are popovers, which the browser opens and dismisses. This adds the arrow keys. */
export function watchMenus(): void {
  delegate<HTMLElement, 'keydown'>('keydown', '.edit-menu, [popovertarget]', (element, event) => {
    const menu = document.querySelector<HTMLElement>('.edit-menu:popover-open')
    if (!menu || (element !== menu && element.getAttribute('popovertarget') !== menu.id)) return
    const items = all('a[href], button:enabled', menu)
    const at = items.indexOf(document.activeElement as HTMLElement)
    const to = { ArrowDown: (at + 1) % items.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[event.key]
    if (to === undefined) return
    event.preventDefault()
    items.at(to)?.focus()
  })

  delegate<HTMLElement, 'focusout'>('focusout', '.edit-menu:popover-open', (menu, { relatedTarget }) => {
    if (!(relatedTarget instanceof Element) || menu.contains(relatedTarget)) return
    if (relatedTarget.getAttribute('popovertarget') !== menu.id) menu.hidePopover()
  })

  // A tap beside a menu closes it, and must not also press what lies under the finger.
  let dismissing = false
  const noteTouch = ({ pointerType, target }: PointerEvent): void => {
    const menu = document.querySelector('.edit-menu:popover-open')
    dismissing = pointerType === 'touch' && menu !== null && !menu.contains(target as Node)
  }
  const swallowTap = (event: MouseEvent): void => {
    if (!dismissing) return
    dismissing = false
    event.preventDefault()
    event.stopPropagation()
    closeMenus()
  }
  document.addEventListener('pointerdown', noteTouch, { capture: true })
  document.addEventListener('click', swallowTap, { capture: true })
}

/** Focus goes to the menu's button, which is where it belongs after a choice, by mouse as by keyboard. */
export function closeMenus(): void {
  for (const menu of all('.edit-menu:popover-open')) {
    document.querySelector<HTMLElement>(`[popovertarget="${menu.id}"]`)?.focus({ preventScroll: true })
    menu.hidePopover()
  }
}
