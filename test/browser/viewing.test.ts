import { afterAll, beforeAll, expect, it } from 'vitest'
import { siteOwner } from '../../src/accounts/owners.js'
import { createEvent } from '../../src/content/events/save.js'
import { closeBrowser, expectAccessible, openPage, scrollsSideways } from '../support/browser.js'
import { type Site, startSite, type TestUser } from '../support/site.js'

let site: Site
let admin: TestUser

beforeAll(async () => {
  site = await startSite({ starter: true })
  admin = await site.user('admin', { admin: true })
})
afterAll(() => closeBrowser().then(site.close))

const edit = async (edits: object[], layer = 'site') => {
  const { body, status, text } = await admin.api('POST', '/widgetables/dashboard/edits', { layer, edits })
  expect(status, text).toBe(200)
  return body
}

it('takes back a fold that could not be saved, and says so', async () => {
  const page = await openPage(site, admin)
  await page.goto('/')
  await page.context().setOffline(true)
  await page.getByRole('button', { name: 'Show the contents of Welcome' }).click()
  await expect.poll(() => page.locator('#toast').textContent()).toContain('Nothing was saved')
  expect(await page.getByText('Everything on this page is a widget').isVisible()).toBe(true)
})

it("shows a first-time visitor times in their browser's zone", async () => {
  const event = { title: 'Launch', start: '2099-01-01T20:00:00Z' }
  await createEvent(site.store, await admin.viewer(), await siteOwner(site.store), event)
  const page = await openPage(site, undefined, { timezoneId: 'Asia/Taipei' })
  await page.goto('/')
  await expect.poll(() => page.locator('[data-name=events]').textContent()).toMatch(/4:00/)
  expect(await (await page.request.get('/')).text()).toMatch(/4:00/)
})

it('draws every layout with no hole, overlap or sideways scroll, however many slots are empty', async () => {
  const page = await openPage(site, admin)
  for (const layout of site.portal.catalog.layouts.keys()) {
    const { slots } = await edit([{ op: 'clear' }, { op: 'layout', layout }])
    const text = 'Donaudampfschifffahrt'.repeat(12)
    const { added } = await edit(
      slots.map(({ name }) => ({ op: 'add', name: 'note', slot: name, options: { text, title: text.slice(0, 90) } })),
    )
    for (const width of [1440, 320]) {
      await page.setViewportSize({ width, height: 900 })
      await page.goto('/dashboard')
      const boxes = await page
        .locator('[data-widget]')
        .evaluateAll((frames) => frames.map((frame) => frame.getBoundingClientRect().toJSON()))
      const overlaps = boxes.filter((a, index) =>
        boxes.slice(0, index).some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
      )
      expect([layout, width, boxes.length, overlaps, await scrollsSideways(page)]).toEqual([
        layout,
        width,
        slots.length,
        [],
        false,
      ])
      if (width === 320) expect(boxes.map(({ top }) => top)).toEqual(boxes.map(({ top }) => top).sort((a, b) => a - b))
    }

    await edit(added.slice(1).map((id) => ({ op: 'remove', id })))
    await page.setViewportSize({ width: 1440, height: 900 })
    await page.goto('/dashboard')
    expect((await page.locator('[data-widget]').boundingBox())?.width).toBe(
      (await page.locator('.arrangement').boundingBox())?.width,
    )
  }
})

it("aligns a table's columns as its Markdown says", async () => {
  const text = '| Room | Seats |\n| --- | ---: |\n| Hall | 120 |'
  await edit([{ op: 'add', name: 'note', slot: 'main', options: { text } }])
  const page = await openPage(site, admin)
  await page.goto('/dashboard')
  const alignments = await page
    .locator('.prose :is(th, td)')
    .evaluateAll((cells) => cells.map((cell) => getComputedStyle(cell).textAlign.replace('-webkit-', '')))
  expect(alignments).toEqual(['start', 'right', 'start', 'right'])
})

it('sets a pinned note apart from the others', async () => {
  const note = { op: 'add', name: 'note', slot: 'main' }
  const { added } = await edit([{ op: 'clear' }, note, note])
  await edit([{ op: 'lock', id: added[0], locks: ['move'] }])
  const page = await openPage(site, admin)
  await page.goto('/dashboard')
  const colours = await page
    .locator('[data-widget]')
    .evaluateAll((frames) => frames.map((frame) => getComputedStyle(frame).backgroundColor))
  expect(new Set(colours).size).toBe(2)
})

it('prints dark ink on a dark screen, and marks the current section in forced colours', async () => {
  const page = await openPage(site, admin, { colorScheme: 'dark', forcedColors: 'active' })
  await page.goto('/groups')
  expect(await page.locator('.site-nav [aria-current]').evaluate((link) => getComputedStyle(link).outlineStyle)).toBe(
    'solid',
  )
  await page.emulateMedia({ media: 'print', forcedColors: 'none' })
  expect(await page.locator('html').evaluate((root) => getComputedStyle(root).colorScheme)).toBe('light')
})

it.each(['en', 'de', 'es', 'ar'])('keeps the navigation on one line of a phone, in %s', async (locale) => {
  const page = await openPage(site, admin, { locale, viewport: { width: 360, height: 700 } })
  await page.goto('/nothing')
  const tops = await page.locator('.site-nav a').evaluateAll((links) => links.map((link) => link.offsetTop))
  expect([tops.length, new Set(tops).size]).toEqual([6, 1])
})

it.each(['light', 'dark'] as const)('has an accessible error page and menus, %s', async (colorScheme) => {
  const page = await openPage(site, admin, { colorScheme })
  await page.goto('/nothing')
  await page.getByRole('button', { name: 'Your account' }).click()
  await expectAccessible(page)
  await page.goto('/')
  await page.getByRole('button', { name: 'Edit' }).click()
  await expectAccessible(page)
})
