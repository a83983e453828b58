import type { BrowserContextOptions, Locator, Page } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { openPage } from '../../support/browser.js'

export const PHONE = { viewport: { width: 375, height: 800 }, hasTouch: true, isMobile: true }

export async function openEditor(
  site: { url: string },
  person: { secret?: string },
  address: string,
  options?: BrowserContextOptions,
): Promise<Page> {
  const page = await openPage(site, person, options)
  onTestFinished(() => page.context().close())
  await page.goto(address)
  return page
}

export function widget(page: Page, title: string): Locator {
  return page.locator('[data-widget]').filter({ has: page.getByRole('heading', { name: title, exact: true }) })
}

export function panel(page: Page): Locator {
  return page.locator('[data-panel]')
}

/** A button or a link, by the name that a screen reader gives it. */
export function control(within: Page | Locator, name: string): Locator {
  return within.getByRole('button', { name, exact: true }).or(within.getByRole('link', { name, exact: true }))
}

export async function choose(page: Page, title: string, item: string): Promise<void> {
  await control(page, `Menu of “${title}”`).click()
  await control(widget(page, title), item).click()
}

export async function useTool(page: Page, item: string): Promise<void> {
  await control(page, 'More tools').click()
  await control(page, item).click()
}

export function expectStatus(page: Page, words: string): Promise<void> {
  return expect.poll(async () => (await page.locator('#edit-status').innerText()).trim()).toBe(words)
}

export function expectText(locator: Locator, words: string): Promise<void> {
  return expect.poll(() => locator.innerText()).toContain(words)
}

/** The titles in each slot that shows any, as `{ main: 'A B' }`. */
export function expectSlots(page: Page, expected: Record<string, string>): Promise<void> {
  const read = (): Promise<Record<string, string>> =>
    page
      .locator('[data-slot]:has(.widget)')
      .evaluateAll((slots) =>
        Object.fromEntries(
          slots.map((slot) => [
            slot.getAttribute('data-slot'),
            [...slot.querySelectorAll('.widget-title')].map((title) => title.textContent).join(' '),
          ]),
        ),
      )
  return expect.poll(read).toEqual(expected)
}

/** The addresses that the page posts to from now on. */
export function recordWrites(page: Page): string[] {
  const writes: string[] = []
  page.on('request', (request) => request.method() !== 'GET' && writes.push(request.url()))
  return writes
}
