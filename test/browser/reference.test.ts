import { afterAll, expect, it } from 'vitest'
import { closeBrowser, expectAccessible, openPage, scrollsSideways } from '../support/browser.js'
import { startSite } from '../support/site.js'

const site = await startSite({ env: { MULLION_URL: 'http://127.0.0.1:{port}/portal' } })
afterAll(closeBrowser)
afterAll(site.close)

it('shows every call of the OpenAPI document, without scripts and with nothing from elsewhere', async () => {
  const page = await openPage(site, undefined, { javaScriptEnabled: false })
  const requested: string[] = []
  page.on('request', (request) => requested.push(request.url()))
  await page.goto('api')

  const { paths } = (await site.visitor.api('GET', '/openapi.json')).body as { paths: Record<string, object> }
  const calls = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method} ${path}`),
  )
  const shown = await page.locator('.api-call > summary').allInnerTexts()
  expect(
    shown
      .map((text) => text.replace(/^(\S+)\s+(\S+).*/s, (_, method, path) => `${method.toLowerCase()} ${path}`))
      .sort(),
  ).toEqual(calls.sort())

  const edits = page.locator('#post-widgetables-ref-edits')
  await edits.getByText('/widgetables/{ref}/edits').click()
  await edits.getByText('op: "move"').click()
  const fields = await edits.locator('.api-variant[open] dt').allInnerTexts()
  expect(fields.map((text) => text.replace(/\s+/g, ' ').replace(/ maxLength.*/, ''))).toEqual([
    'op "move" required',
    'id string required',
    'slot string required',
    'after string | null',
  ])
  expect(await page.locator('#start pre').innerText()).toContain(`curl ${site.url}/api/v1/widgetables/home`)
  expect(await page.locator('main').textContent()).not.toMatch(/reference\.\w|`/)
  expect(requested.filter((url) => !url.startsWith(`${site.url}/`))).toEqual([])
})

it('fits a phone in Arabic and the dark, and is accessible', async () => {
  const page = await openPage(site, undefined, {
    viewport: { width: 320, height: 640 },
    locale: 'ar',
    colorScheme: 'dark',
  })
  await page.goto('api')
  await page.click('#post-events > summary')
  await expectAccessible(page)
  await page.evaluate("for (const details of document.querySelectorAll('main details')) details.open = true")
  expect(await scrollsSideways(page)).toBe(false)
})
