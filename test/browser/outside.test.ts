import type { Page } from 'playwright-core'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { updateSite } from '../../src/accounts/site-settings.js'
import { headlines, ics } from '../outside/documents.js'
import { says, startOrigin } from '../outside/origin.js'
import { placeAlone } from '../outside/place.js'
import { closeBrowser, expectAccessible, openPage, scrollsSideways } from '../support/browser.js'
import { type Site, startSite, type TestUser } from '../support/site.js'
import { gate } from '../support/stores.js'
import { choose, openEditor } from './editor/page.js'

/** None of the bundled outside widgets has a field, so this one adds one to the feed. */
const FILES = {
  'widgets/noted_feed/definition.yml': 'name: Noted feed\nextends: feed\n',
  'widgets/noted_feed/full.mustache': '{{>tall}}<form><label>Note <input name="note"></label></form>',
}

let time = Date.UTC(2030, 4, 8, 12)
let site: Site
let admin: TestUser

beforeAll(async () => {
  site = await startSite({ env: { MULLION_FETCH_ALLOW: '127.0.0.1' }, files: FILES, clock: () => time })
  admin = await site.user('amara', { admin: true })
})
afterAll(async () => {
  await closeBrowser()
  await site.close()
})

it('shows a placeholder while the source keeps silent, and fills it in', async () => {
  const held = gate()
  const origin = await startOrigin((reply) => held.opened.then(() => reply.end(headlines('Bridge reopens'))))
  await placeAlone(admin, 'feed', { urls: [origin.url] })
  const [page, plain] = [await openPage(site), await openPage(site, undefined, { javaScriptEnabled: false })]
  await Promise.all([page.goto(''), plain.goto('')])
  await page.locator('[data-pending] .placeholder').waitFor()
  await plain.getByText('Reload the page in a moment').waitFor()

  held.open()
  await page.getByText('Bridge reopens').waitFor()
  expect(await page.locator('[data-pending], .placeholder').count()).toBe(0)
  await plain.reload()
  expect(await plain.getByText('Bridge reopens').count()).toBe(1)
  expect(origin.requests).toHaveLength(1)
})

it('refreshes an open tab without disturbing focus or typed text', async () => {
  const origin = await startOrigin(says(headlines('Old news')))
  await placeAlone(admin, 'noted_feed', { urls: [origin.url] })
  const page = await openPage(site)
  await page.clock.install()
  await page.goto('')
  await page.getByText('Old news').waitFor()
  await page.getByLabel('Note').pressSequentially('half a ought')
  for (let left = 0; left < 5; left++) await page.keyboard.press('ArrowLeft')

  origin.answer = says(headlines('Fresh news', 'Old news'))
  await waitOneRefresh(page)
  await page.getByText('Fresh news').waitFor()
  await page.keyboard.type('th')
  expect(await page.getByLabel('Note').inputValue()).toBe('half a thought')

  origin.answer = says('', {}, 503)
  await waitOneRefresh(page)
  await page.getByText(/error \(503\). Last updated 16 minutes ago/).waitFor()
  expect(await page.getByText('Fresh news').count()).toBe(1)
  await expectAccessible(page)
})

async function waitOneRefresh(page: Page): Promise<void> {
  time += 16 * 60_000
  await page.clock.fastForward(301_000)
}

it.each([true, false])('pages through months and opens a day, with scripts %s', async (javaScriptEnabled) => {
  const event = `DTSTART:20300612T090000Z | SUMMARY:${'Regatta '.repeat(30)} | LOCATION:Boathouse`
  const origin = await startOrigin(says(ics(event)))
  const id = await placeAlone(admin, 'calendar', { urls: [origin.url], view: 'month' })
  await admin.api('GET', `/widgetables/home/widgets/${id}/data`)
  const page = await openPage(site, undefined, { javaScriptEnabled, viewport: { width: 320, height: 800 } })
  await page.goto('')
  await page.getByRole('link', { name: 'Later' }).click()
  await page.getByRole('link', { name: 'Wednesday, June 12, 2030: 1 event' }).click()
  await page.locator('td.chosen').waitFor()
  expect(await page.getByText('Boathouse').isVisible()).toBe(true)
  expect(page.url().includes('day=2030-06-12')).toBe(!javaScriptEnabled)
  if (!javaScriptEnabled) return
  for (const width of [320, 1440]) {
    await page.setViewportSize({ width, height: 800 })
    expect(await scrollsSideways(page)).toBe(false)
  }
  await expectAccessible(page)
})

it('runs an embedded page, which cannot reach into ours', async () => {
  const script = "try { top.document.title; document.write('inside') } catch { document.write('kept out') }"
  const origin = await startOrigin(says(`<body><script>${script}</script>`, { 'content-type': 'text/html' }))
  await updateSite(site.store, await admin.viewer(), { embedHosts: origin.url })
  await placeAlone(admin, 'embed', { url: origin.url })
  const page = await openPage(site)
  await page.goto('')
  await expect.poll(() => page.frameLocator('iframe').locator('body').innerText()).toBe('kept out')
})

it('previews a JSON template as it is typed', async () => {
  const origin = await startOrigin(says('{"river":{"level":1.4}}'))
  await placeAlone(admin, 'json', {})
  const page = await openEditor(site, admin, '?edit=site')
  await choose(page, 'JSON data', 'Settings')
  await page.getByRole('textbox', { name: 'Address' }).fill(origin.url)
  await page.locator('code', { hasText: '{{river.level}}' }).waitFor()
  await page.getByRole('textbox', { name: 'Template' }).fill('The river stands at {{river.level}} m')
  await page.getByText('The river stands at 1.4 m').waitFor()
  expect(origin.requests).toHaveLength(1)
})
