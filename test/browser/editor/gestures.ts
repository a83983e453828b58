import type { Locator, Page } from 'playwright-core'

type Point = { x: number; y: number }

/** `down` is how far down the element the point is, from 0 to 1. */
export async function pointOn(locator: Locator, down = 0.5): Promise<Point> {
  const box = await locator.boundingBox()
  if (!box) throw new Error(`${locator} is not on the page`)
  return { x: box.x + box.width / 2, y: box.y + box.height * down }
}

/** Picks a widget up with the mouse and holds it over a point. */
export async function carry(page: Page, widget: Locator, to: Point): Promise<void> {
  const from = await pointOn(widget.locator('[data-drag-handle]'))
  await page.mouse.move(from.x, from.y)
  await page.mouse.down()
  await page.mouse.move(from.x, from.y + 8, { steps: 3 })
  await page.mouse.move(to.x, to.y, { steps: 15 })
}

export async function drag(page: Page, widget: Locator, to: Point): Promise<void> {
  await carry(page, widget, to)
  await page.mouse.up()
}

/** One finger, from one point to another. */
export async function slide(page: Page, from: Point, to: Point): Promise<void> {
  const screen = await page.context().newCDPSession(page)
  await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] })
  for (let step = 1; step <= 12; step++) {
    const point = { x: from.x + ((to.x - from.x) * step) / 12, y: from.y + ((to.y - from.y) * step) / 12 }
    await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] })
  }
  await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
}

/** Reaches a control by the Tab key alone. */
export async function tabTo(page: Page, target: Locator): Promise<void> {
  const element = await target.elementHandle()
  for (let presses = 0; presses < 80; presses++) {
    const key = await element?.evaluate((wanted) => {
      const focused = wanted.ownerDocument.activeElement
      if (focused === wanted) return undefined
      return focused && wanted.compareDocumentPosition(focused) & wanted.DOCUMENT_POSITION_FOLLOWING
        ? 'Shift+Tab'
        : 'Tab'
    })
    if (!key) return
    await page.keyboard.press(key)
  }
  throw new Error(`Tab does not reach ${target}`)
}
