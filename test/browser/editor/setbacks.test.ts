import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { startSignIn } from '../../../src/accounts/sign-ins.js'
import { edit, resetHome, savedSlots, savedWidget } from '../../support/arranging.js'
import { closeBrowser } from '../../support/browser.js'
import { startServer } from '../../support/command.js'
import { type Site, startSite, type TestUser } from '../../support/site.js'
import { drag, pointOn } from './gestures.js'
import { choose, control, expectSlots, expectStatus, expectText, openEditor, panel, widget } from './page.js'

let site: Site
let ada: TestUser
let bo: TestUser
let a: string
let b: string

beforeAll(async () => {
  site = await startSite()
  ada = await site.user('ada', { admin: true })
  bo = await site.user('bo', { admin: true })
})
beforeEach(async () => {
  ;[a, b] = await resetHome(ada)
})
afterAll(async () => {
  await closeBrowser()
  await site.close()
})

describe('two editors at once', () => {
  test('different changes combine and show up in the other editor', async () => {
    const [first, second] = [await openEditor(site, ada, '?edit=site'), await openEditor(site, bo, '?edit=site')]
    await Promise.all([choose(first, 'A', 'Move to Main'), choose(second, 'B', 'Move to Right sidebar')])
    for (const page of [first, second]) {
      await expectSlots(page, { left_sidebar: 'C', main: 'A', right_sidebar: 'B' })
    }
  })

  test.each([
    ['Use mine', 7],
    ['Keep theirs', 3],
  ])('on the same option the second sees both values, and "%s" decides', async (choice, limit) => {
    const page = await openEditor(site, bo, '?edit=site')
    await control(page, 'Settings of “A”').click()
    await panel(page).getByLabel('How many', { exact: true }).fill('7')
    await panel(page).getByLabel('Starred only', { exact: true }).check()
    await edit(ada, 'site', [{ op: 'configure', id: a, options: { limit: 3, title: 'Hers' } }])
    await control(panel(page), 'Save').click()

    await expect.poll(() => panel(page).locator('[data-conflict] q').allInnerTexts()).toEqual(['7', '3'])
    await panel(page).getByLabel(choice).check()
    await control(panel(page), 'Save').click()
    await expectStatus(page, 'Saved')
    expect((await savedWidget(ada, a)).options).toMatchObject({ limit, title: 'Hers', starred_only: true })
  })

  test('a lock that arrived meanwhile puts the widget back and explains', async () => {
    const page = await openEditor(site, bo, '?edit=user')
    await page.route('**/editor/version?*', (route) => route.abort())
    await edit(ada, 'site', [{ op: 'lock', id: a, locks: ['move'] }])
    await drag(page, widget(page, 'A'), await pointOn(page.locator('[data-slot=main]')))
    await expectText(page.locator('#edit-bar'), 'The site has pinned this widget')
    await expectStatus(page, 'Not saved')
    await expectSlots(page, { left_sidebar: 'A B C' })
    await control(page, 'Menu of “A”').click()
    expect(await widget(page, 'A').getByRole('button', { name: /^Move/ }).count()).toBe(0)
  })

  test('typed text stays when its widget has been removed', async () => {
    const page = await openEditor(site, bo, '?edit=site')
    await control(page, 'Settings of “A”').click()
    await panel(page).getByLabel('Title', { exact: true }).fill('Hard won')
    await edit(ada, 'site', [{ op: 'remove', id: a }])
    await control(panel(page), 'Save').click()
    await expectText(page.getByRole('dialog'), 'Someone may have removed it')
    expect(await panel(page).getByLabel('Title', { exact: true }).inputValue()).toBe('Hard won')
  })
})

test('with the server stopped nothing claims success, and a retry saves what was typed once it is back', async () => {
  const environment = { MULLION_DATA: site.folder }
  let server = await startServer(environment)
  try {
    const page = await openEditor(server, ada, '?edit=site')
    await control(page, 'Settings of “B”').click()
    await panel(page).getByLabel('Title', { exact: true }).fill('Typed')
    await server.stop('SIGKILL')
    await control(panel(page), 'Save').click()
    await expectText(page.getByRole('dialog'), 'The server cannot be reached')
    await expectStatus(page, 'Not saved')
    expect(await panel(page).getByLabel('Title', { exact: true }).inputValue()).toBe('Typed')

    server = await startServer(environment, [], server.port)
    await panel(page).getByLabel('Title', { exact: true }).fill('Retyped')
    await control(page.getByRole('dialog'), 'Retry').click()
    await expectStatus(page, 'Saved')
    await expectSlots(page, { left_sidebar: 'A Retyped C' })
  } finally {
    await server.stop()
  }
})

test('drags that get no answer are put back, then sent in order by one retry', async () => {
  const page = await openEditor(site, ada, '?edit=site')
  await page.route('**/edits', (route) => route.abort())
  for (const slot of ['main', 'right_sidebar']) {
    await drag(page, widget(page, 'A'), await pointOn(page.locator(`[data-slot=${slot}]`)))
    await expectStatus(page, 'Not saved')
    await expectSlots(page, { left_sidebar: 'A B C' })
  }
  await page.unroute('**/edits')
  await control(page, 'Retry').click()
  await expectStatus(page, 'Saved')
  await expectSlots(page, { left_sidebar: 'B C', right_sidebar: 'A' })
})

test('quick edits wait for a slow one and keep their order', async () => {
  const page = await openEditor(site, ada, '?edit=site')
  let release = (): void => {}
  const slow = new Promise<void>((resolve) => {
    release = resolve
  })
  await page.route('**/edits', (route) => slow.then(() => route.continue()), { times: 1 })
  for (const title of ['C', 'A', 'B']) await choose(page, title, 'Move to Main')
  await expectStatus(page, 'Saving…')
  expect(await savedSlots(ada)).toEqual({ left_sidebar: 'A B C' })
  release()
  await expectStatus(page, 'Saved')
  await expectSlots(page, { main: 'C A B' })
})

test('a request whose answer was lost is applied once when it is retried', async () => {
  const page = await openEditor(site, ada, '?edit=site')
  await page.route('**/edits', (route) => route.fetch().then(() => route.abort()), { times: 1 })
  await choose(page, 'A', 'Duplicate')
  await control(page, 'Retry').click()
  await expectStatus(page, 'Saved')
  await expectSlots(page, { left_sidebar: 'A A B C' })
})

test.each([true, false])(
  'an ended sign-in keeps typed text until a new one saves it (JavaScript: %s)',
  async (javaScriptEnabled) => {
    const person = await site.user(`late${javaScriptEnabled}`)
    const page = await openEditor(site, person, '?edit=user', { javaScriptEnabled })
    await control(page, 'Settings of “B”').click()
    const title = panel(page).getByLabel('Title', { exact: true })
    await title.fill('Typed')
    await person.post('/logout')
    await control(panel(page), 'Save').click()
    const shown = javaScriptEnabled ? page.getByRole('dialog') : page.locator('main')
    await expectText(shown, 'Your sign-in has ended')
    expect(await (javaScriptEnabled ? title.inputValue() : shown.innerText())).toContain('Typed')

    const value = await startSignIn(site.store, person.id, 'browser', 'Test')
    await page.context().addCookies([{ name: 'mullion', value, url: site.url }])
    await control(shown, 'Retry').click()
    await expectText(page.locator(`[data-widget="${b}"] .widget-title`), 'Typed')
  },
)
