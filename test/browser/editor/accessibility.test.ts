import type { Page } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { edit, resetHome, SAMPLER } from '../../support/arranging.js'
import { closeBrowser, expectAccessible, openPage, scrollsSideways } from '../../support/browser.js'
import { type Site, startSite, type TestUser } from '../../support/site.js'
import { choose, control, panel, useTool } from './page.js'

let site: Site
let admin: TestUser

beforeAll(async () => {
  site = await startSite({ files: SAMPLER })
  admin = await site.user('admin', { admin: true })
  for (const name of ['choir', 'band']) await admin.api('POST', '/groups', { name, title: name })
  const [a, b, c, sampler] = await resetHome(admin, { op: 'add', name: 'sampler', slot: 'main', options: { count: 5 } })
  await edit(admin, 'site', [
    { op: 'lock', id: a, locks: ['move', 'remove'] },
    { op: 'lock', id: sampler, locks: ['option:mood'] },
    { op: 'audience', id: a, audience: { groups: ['choir'] } },
    { op: 'layout', rows: [{ kind: 'tall-smalls' }], sidebars: 'both' },
  ])
  await edit(admin, 'user', [
    { op: 'remove', id: b },
    { op: 'configure', id: sampler, options: { line: 'Mine' } },
  ])
  await admin.api('POST', '/widgetables/home/edits', {
    layer: 'site',
    draft: true,
    edits: [{ op: 'fold', id: c, folded: true }],
  })
})
afterAll(async () => {
  await closeBrowser()
  await site.close()
})

type Step = (page: Page) => Promise<unknown>

const dialog =
  (open: Step): Step =>
  async (page) => {
    await open(page)
    await panel(page).waitFor()
  }
const pressed = (name: string): Step => dialog((page) => control(page, name).click())
const tool = (name: string): Step => dialog((page) => useTool(page, name))
const item = (title: string, name: string): Step => dialog((page) => choose(page, title, name))
const further =
  (name: string, shows: string): Step =>
  async (page) => {
    await control(panel(page), name).click()
    await page.locator(shows).first().waitFor()
  }
const visit =
  (address: string): Step =>
  (page) =>
    page.goto(address)
const dismiss: Step = (page) => page.keyboard.press('Escape')

/** Each state is reached from the one before it. */
const STATES: Record<string, Step[]> = {
  viewing: [visit('')],
  editing: [visit('?edit=site')],
  'a widget’s menu': [(page) => control(page, 'Menu of “C”').click()],
  gallery: [dismiss, pressed('Add widget')],
  'layout picker': [dismiss, pressed('Layout')],
  'layout builder': [further('Build your own', '.edit-rows')],
  'a widget’s locks': [dismiss, item('A', 'Locks…')],
  audience: [dismiss, item('A', 'Audience…')],
  'the page’s locks': [dismiss, pressed('Locks')],
  history: [dismiss, tool('History')],
  usage: [dismiss, tool('What people changed')],
  import: [dismiss, tool('Import a file…')],
  'import preview': [
    (page) => page.getByLabel('Or paste').fill('mullion: 1\nwidgets: [{ name: note, slot: main }]'),
    further('Preview', '.edit-preview'),
  ],
  'view as': [dismiss, tool('View as…')],
  'viewing as a member': [further('View', '[data-pretend]')],
  'draft review': [visit('?edit=site&draft=true'), pressed('Review and publish')],
  copy: [visit('groups/choir?edit=group'), tool('Copy another group’s profile…')],
  defaults: [visit('admin/defaults')],
  tray: [visit('?edit=user'), pressed('Closed 1')],
  why: [dismiss, item('Sampler', 'Why is this here?')],
  'settings with an error': [
    dismiss,
    pressed('Settings of “Sampler”'),
    (page) => page.getByLabel('Count', { exact: true }).fill('99'),
    further('Save', '[data-unsaved]'),
  ],
  'the question before closing': [dismiss],
  'not saved': [
    (page) => control(page, 'Discard').click(),
    (page) => page.route('**/edits', (route) => route.abort()),
    (page) => choose(page, 'C', 'Duplicate'),
    (page) => control(page, 'Retry').waitFor(),
  ],
}

test.each([
  ['light', 1440],
  ['dark', 320],
] as const)(
  'every state passes axe and fits the screen: %s at %i px',
  { timeout: 180_000 },
  async (colorScheme, width) => {
    const page = await openPage(site, admin, { colorScheme, viewport: { width, height: 800 } })
    for (const [state, steps] of Object.entries(STATES)) {
      for (const step of steps) await step(page)
      const within = (await page.locator('dialog[open]').count()) > 0 ? 'dialog[open]' : 'html'
      await expect.soft(expectAccessible(page, within), state).resolves.toBeUndefined()
      const overflowing = await page
        .locator('.edit-panel, .edit-panel-body, :popover-open')
        .evaluateAll((parts) => parts.some((part) => part.scrollWidth > part.clientWidth))
      expect.soft(overflowing || (await scrollsSideways(page)), `${state} scrolls sideways`).toBe(false)
    }
    await page.close()
  },
)
