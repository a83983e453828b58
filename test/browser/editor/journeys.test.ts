import type { BrowserContextOptions, Locator, Page } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { edit, resetHome, SAMPLER, savedSlots, savedWidget } from '../../support/arranging.js'
import { closeBrowser } from '../../support/browser.js'
import { type Site, startSite, type TestUser } from '../../support/site.js'
import { carry, drag, pointOn, slide, tabTo } from './gestures.js'
import {
  choose,
  control,
  expectSlots,
  expectStatus,
  expectText,
  openEditor,
  PHONE,
  panel,
  recordWrites,
  widget,
} from './page.js'

let site: Site
let admin: TestUser
let people = 0
const newMember = (): Promise<TestUser> => site.user(`member${++people}`)

beforeAll(async () => {
  site = await startSite({ starter: true, files: SAMPLER })
  admin = await site.user('admin', { admin: true })
})
afterAll(async () => {
  await closeBrowser()
  await site.close()
})

describe('the layers, as people meet them', () => {
  test('a new site shows its default home to a visitor, with no way to edit', async () => {
    const page = await openEditor(site, {}, '')
    await widget(page, 'Welcome').waitFor()
    expect(await page.locator('[data-widget]').count()).toBeGreaterThanOrEqual(3)
    expect(await control(page, 'Edit').count()).toBe(0)
  })

  test('a changed default reaches a member, and still does under their own changes', async () => {
    await resetHome(admin)
    const [ours, theirs] = [await openEditor(site, admin, ''), await openEditor(site, await newMember(), '')]
    await control(ours, 'Edit').click()
    await ours.getByRole('link', { name: 'For everyone' }).click()
    await ours.waitForURL(/edit=site/)
    await drag(ours, widget(ours, 'A'), await pointOn(ours.locator('[data-slot=main]')))
    await expectStatus(ours, 'Saved')
    await theirs.reload()
    await expectSlots(theirs, { left_sidebar: 'B C', main: 'A' })

    await control(theirs, 'Edit').click()
    await choose(theirs, 'C', 'Move up')
    await expectStatus(theirs, 'Saved')
    await choose(ours, 'A', 'Move to Left sidebar')
    await expectStatus(ours, 'Saved')
    await control(theirs, 'Done').click()
    await theirs.waitForURL(`${site.url}/`)
    await expectSlots(theirs, { left_sidebar: 'C B A' })
    expect(await savedSlots(site.visitor)).toEqual({ left_sidebar: 'B C A' })
  })
})

interface Way {
  options?: BrowserContextOptions
  press(page: Page, target: Locator): Promise<void>
  /** Moves a widget to the end of main. Without it, the menu does. */
  carry?(page: Page, target: Locator, slot: Locator): Promise<void>
}

const WAYS: Record<string, Way> = {
  mouse: {
    press: (_, target) => target.click(),
    carry: async (page, target, slot) => drag(page, target, await pointOn(slot)),
  },
  touch: {
    options: PHONE,
    press: (_, target) => target.tap(),
    async carry(page, target, slot) {
      await target.evaluate((element) => element.scrollIntoView())
      await slide(page, await pointOn(target.locator('[data-drag-handle]')), await pointOn(slot))
    },
  },
  keyboard: {
    async press(page, target) {
      await tabTo(page, target)
      await page.keyboard.press('Enter')
    },
  },
  'plain forms': { options: { javaScriptEnabled: false }, press: (_, target) => target.click() },
}

test.each(Object.entries(WAYS))('add, move, configure, fold, close and undo by %s', async (name, way) => {
  const [a] = await resetHome(admin)
  const member = await newMember()
  const page = await openEditor(site, member, '?edit=user', way.options)
  let loads = 0
  page.on('domcontentloaded', () => loads++)
  const press = (within: Page | Locator, label: string): Promise<void> => way.press(page, control(within, label))
  const fromMenu = async (title: string, item: string): Promise<void> => {
    await press(page, `Menu of “${title}”`)
    await press(widget(page, title), item)
  }
  const expectShown = async (slots: Record<string, string>): Promise<void> => {
    await expectSlots(page, slots)
    await expectStatus(page, 'Saved')
  }

  await press(page, 'Add widget before “C”')
  await press(panel(page), 'Add Note')
  await expectShown({ left_sidebar: 'A B Note C' })

  if (way.carry) await way.carry(page, widget(page, 'Note'), page.locator('[data-slot=main]'))
  else await fromMenu('Note', 'Move to Main')
  await expectShown({ left_sidebar: 'A B C', main: 'Note' })

  await fromMenu('Note', 'Settings')
  await panel(page).getByLabel('Title', { exact: true }).fill('Mine')
  await panel(page).getByLabel('Text', { exact: true }).fill('Buy **milk**')
  await press(panel(page), 'Save')
  await expectShown({ left_sidebar: 'A B C', main: 'Mine' })
  await expectText(widget(page, 'Mine').locator('strong'), 'milk')

  await fromMenu('A', 'Fold')
  await widget(page, 'A').locator('.widget-body').waitFor({ state: 'hidden' })
  await expectStatus(page, 'Saved')
  await fromMenu('B', 'Close widget')
  await expectShown({ left_sidebar: 'A C', main: 'Mine' })
  await press(page.locator('#edit-bar'), 'Undo')
  await expectShown({ left_sidebar: 'A B C', main: 'Mine' })

  expect(await savedSlots(member)).toEqual({ left_sidebar: 'A B C', main: 'Mine' })
  expect((await savedWidget(member, a)).folded).toBe(true)
  expect(await savedSlots(site.visitor)).toEqual({ left_sidebar: 'A B C' })
  expect(loads > 0).toBe(name === 'plain forms')
})

test('a swipe over a widget or its title scrolls a phone and sends no write', async () => {
  await resetHome(admin)
  const page = await openEditor(site, await newMember(), '?edit=user', {
    ...PHONE,
    viewport: { width: 375, height: 700 },
  })
  const writes = recordWrites(page)
  for (const part of ['.widget-title', '.widget-body']) {
    await page.evaluate('scrollTo(0, 0)')
    const from = await pointOn(widget(page, 'B').locator(part))
    await slide(page, from, { x: from.x, y: from.y - 220 })
    await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(100)
  }
  await expectSlots(page, { left_sidebar: 'A B C' })
  expect(writes).toEqual([])
})

test('a tap beside an open menu closes it and presses nothing', async () => {
  await resetHome(admin)
  const page = await openEditor(site, await newMember(), '?edit=user', PHONE)
  await control(page, 'Menu of “A”').tap()
  const { x, y } = await pointOn(control(page, 'Done'))
  await page.touchscreen.tap(x, y)
  await control(page, 'Menu of “B”').tap()
  await control(widget(page, 'B'), 'Move up').tap()
  await expectSlots(page, { left_sidebar: 'B A C' })
})

test('a drag held at the edge scrolls the page to a slot that was out of sight', async () => {
  await resetHome(admin)
  const page = await openEditor(site, await newMember(), '?edit=user', { viewport: { width: 500, height: 500 } })
  await carry(page, widget(page, 'A'), { x: 250, y: 490 })
  await expect
    .poll(() => page.evaluate('document.documentElement.scrollHeight - scrollY - innerHeight'))
    .toBeLessThan(2)
  const { x, y } = await pointOn(page.locator('[data-slot=right_sidebar]'))
  await page.mouse.move(x, y, { steps: 3 })
  await page.mouse.up()
  await expectStatus(page, 'Saved')
  await expectSlots(page, { left_sidebar: 'B C', right_sidebar: 'A' })
})

test('a drag lights only the slots that fit, stays behind a pin, and ends with Escape', async () => {
  const [a] = await resetHome(
    admin,
    { op: 'add', name: 'sampler', slot: 'right_sidebar' },
    { op: 'layout', rows: [{ kind: 'wide' }], sidebars: 'both' },
  )
  await edit(admin, 'site', [{ op: 'lock', id: a, locks: ['move'] }])
  const page = await openEditor(site, await newMember(), '?edit=user')
  const writes = recordWrites(page)

  await carry(page, widget(page, 'Sampler'), await pointOn(page.locator('[data-slot=main]'), 0.2))
  const lit = await page
    .locator('.edit-accepts')
    .evaluateAll((slots) => slots.map((slot) => slot.getAttribute('data-slot')))
  expect(lit).toEqual(['left_sidebar', 'main', 'right_sidebar'])
  expect(await page.locator('#edit-drop-line').isVisible()).toBe(true)
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await drag(page, widget(page, 'Sampler'), await pointOn(page.locator('[data-slot=top]')))
  await drag(page, widget(page, 'A'), await pointOn(page.locator('[data-slot=main]'), 0.2))
  expect(writes).toEqual([])

  await drag(page, widget(page, 'Sampler'), await pointOn(widget(page, 'A'), 0.1))
  await expectStatus(page, 'Saved')
  await expectSlots(page, { left_sidebar: 'A Sampler B C' })
})

test('after a move by keyboard, focus stays on the widget and a live region says where it went', async () => {
  await resetHome(admin)
  const page = await openEditor(site, await newMember(), '?edit=user')
  await control(page, 'Menu of “A”').focus()
  for (const key of ['Enter', 'ArrowDown', 'Enter']) await page.keyboard.press(key)
  await expectText(page.locator('main > [data-announcer]'), 'Moved “A” to Left sidebar, position 2 of 3.')
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Menu of “A”')

  await page.keyboard.press('Control+z')
  await expectSlots(page, { left_sidebar: 'A B C' })
  await page.keyboard.press('Control+Shift+z')
  await expectSlots(page, { left_sidebar: 'B A C' })
})

test('a closed widget offers Undo, waits in the tray, says why it is here and resets alone', async () => {
  await resetHome(admin)
  const page = await openEditor(site, await newMember(), '?edit=user')
  await choose(page, 'A', 'Close widget')
  await control(page.locator('#edit-toast'), 'Undo').click()
  await expectSlots(page, { left_sidebar: 'A B C' })

  for (const [title, item] of [
    ['A', 'Move to Main'],
    ['B', 'Move to Main'],
    ['A', 'Close widget'],
  ]) {
    await choose(page, title, item)
    await expectStatus(page, 'Saved')
  }
  await control(page, 'Closed 1').click()
  await control(panel(page), 'Bring back “A”').click()
  await expectSlots(page, { left_sidebar: 'C', main: 'A B' })

  await choose(page, 'A', 'Why is this here?')
  await expectText(panel(page), 'Set by the site. You moved it.')
  await control(panel(page), 'Reset this widget').click()
  await expectSlots(page, { left_sidebar: 'A C', main: 'B' })
})

test('the gallery narrows as one types, and a widget that needs a setting opens them', async () => {
  await resetHome(admin)
  const page = await openEditor(site, await newMember(), '?edit=user')
  await control(page, 'Add widget to Right sidebar').click()
  await panel(page).getByRole('searchbox').fill('no such thing')
  await expectText(panel(page), 'No widget that fits here matches.')
  await panel(page).getByRole('searchbox').fill('SAMPLÉR')
  expect(await panel(page).locator('.edit-offer:visible').count()).toBe(1)
  await control(panel(page), 'Add Sampler').click()
  await expectText(panel(page), 'Settings of “Sampler”')
})

test('Enter adds the only match of a search, and an empty note is ready to be typed in', async () => {
  await resetHome(admin)
  const page = await openEditor(site, await newMember(), '?edit=user')
  await control(page, 'Add widget').click()
  await panel(page).getByRole('searchbox').fill('note')
  await page.keyboard.press('Enter')
  await control(page, 'Write this note').click()
  await expect.poll(() => page.locator(':focus').getAttribute('id')).toBe('option-text')
})

test('settings preview what is typed, mark each value, show errors at the field and ask before closing', async () => {
  const [, , , id] = await resetHome(admin, {
    op: 'add',
    name: 'sampler',
    slot: 'main',
    options: { line: 'From above', link: 'example.org' },
  })
  await edit(admin, 'site', [{ op: 'lock', id, locks: ['option:mood'] }])
  const member = await newMember()
  const page = await openEditor(site, member, '?edit=user')
  const field = (label: string): Locator => panel(page).getByLabel(label, { exact: true })
  await control(page, 'Settings of “Sampler”').click()
  await expectText(page.locator('#mark-line'), 'Inherited from the site')
  await expectText(page.locator('#mark-mood'), 'Locked by the site')
  expect(await field('Mood').isDisabled()).toBe(true)

  await field('Line').fill('<b>Mine</b>')
  await field('Count').fill('12')
  await expectText(page.locator('#edit-specimen'), '<b>Mine</b>')
  await expectText(page.locator('#mark-line'), 'Changed by you')
  await expectText(page.locator('#error-count'), '9')
  await page.keyboard.press('Escape')
  await control(page.getByRole('alertdialog'), 'Keep editing').click()
  await control(panel(page), 'Save').click()
  await expectStatus(page, 'Not saved')
  expect(await page.locator(':focus').getAttribute('name')).toBe('option.count')
  await field('Count').fill('4')
  await page.keyboard.press('Enter')
  await expectStatus(page, 'Saved')
  expect((await savedWidget(member, id)).changed).toEqual(['option:count', 'option:line'])

  await control(page, 'Settings of “Sampler”').click()
  await field('Reset Line').check()
  expect(await field('Line').inputValue()).toBe('From above')
  await control(panel(page), 'Save').click()
  await expectStatus(page, 'Saved')
  await control(page, 'Settings of “Sampler”').click()
  await field('Count').fill('5')
  await control(panel(page), 'Cancel').click()
  await control(page.getByRole('alertdialog'), 'Discard').click()
  await panel(page).waitFor({ state: 'detached' })
  expect(await savedWidget(member, id)).toMatchObject({
    changed: ['option:count'],
    options: { count: 4, line: 'From above' },
  })
})

test('a widget keeps working, and keeps what was typed into it, while the page is rearranged', async () => {
  await resetHome(admin)
  const page = await openEditor(site, await newMember(), '?edit=user')
  await control(page, 'Add widget').click()
  await control(panel(page), 'Add Checklist').click()
  const list = widget(page, 'Checklist')
  await list.getByPlaceholder('Add an item').fill('Milk')
  for (const item of ['Move to Right sidebar', 'Fold', 'Unfold']) {
    await choose(page, 'Checklist', item)
    await expectStatus(page, 'Saved')
    expect(await list.locator('.widget-body').isVisible()).toBe(item !== 'Fold')
  }
  await list.getByPlaceholder('Add an item').press('Enter')
  await list.getByRole('checkbox', { name: 'Milk' }).waitFor()
})

test('an empty note’s own link opens its settings, from the page and in edit mode', async () => {
  await resetHome(admin, { op: 'add', name: 'note', slot: 'main' })
  const page = await openEditor(site, admin, '')
  for (const _ of ['from the page', 'in edit mode']) {
    await widget(page, 'Note').locator('.widget-body a').click()
    await expectText(panel(page), 'Settings of “Note”')
    expect(page.url()).toBe(`${site.url}/?edit=site`)
    await page.keyboard.press('Escape')
  }
})

test('a layout is picked or built row by row, and no widget is lost', async () => {
  await resetHome(admin)
  const page = await openEditor(site, await newMember(), '?edit=user')
  await control(page, 'Layout').click()
  await control(panel(page), 'Columns').click()
  await expectSlots(page, { left: 'A B C' })

  await control(page, 'Layout').click()
  await control(panel(page), 'Build your own').click()
  for (const step of ['Wide', 'Move row 2 up', 'Remove row 2']) {
    await control(panel(page), step).click()
    await expectStatus(page, 'Saved')
  }
  await control(panel(page), 'Done').click()
  await expectSlots(page, { top: 'A B C' })
  await control(page, 'Layout').click()
  await control(panel(page), 'Use the default layout').click()
  await expectSlots(page, { left_sidebar: 'A B C' })
})

test('a fold made outside edit mode without JavaScript is remembered', async () => {
  const [a] = await resetHome(admin)
  const member = await newMember()
  const page = await openEditor(site, member, '', { javaScriptEnabled: false })
  await widget(page, 'A').locator('.widget-fold button').click()
  await page.waitForURL(`${site.url}/#widget-${a}`)
  expect((await savedWidget(member, a)).folded).toBe(true)
})
