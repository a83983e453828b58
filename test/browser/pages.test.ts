import sharp from 'sharp'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { closeBrowser, expectAccessible, openPage, scrollsSideways } from '../support/browser.js'
import { type Site, startSite, type TestUser } from '../support/site.js'

let site: Site
let amara: TestUser
let picture: { name: string; mimeType: string; buffer: Buffer }

beforeAll(async () => {
  site = await startSite()
  amara = await site.user('amara', { admin: true })
  const buffer = await sharp({ create: { width: 40, height: 30, channels: 3, background: 'teal' } })
    .png()
    .toBuffer()
  picture = { name: 'front door.png', mimeType: 'image/png', buffer }
})
afterAll(async () => {
  await closeBrowser()
  await site.close()
})

it('makes a collection, and writes, previews and publishes a page with a picture, on a small phone', async () => {
  const page = await openPage(site, amara, { viewport: { width: 320, height: 700 } })
  const check = async () => {
    await expectAccessible(page)
    expect(await scrollsSideways(page), page.url()).toBe(false)
  }
  await page.goto('pages')
  await page.getByRole('link', { name: 'New collection' }).last().click()
  await page.getByLabel('Title').fill('Handbook')
  await page.getByText('Order, addresses and layout').click()
  await page.getByLabel('Layout').fill('handbook')
  await page.getByRole('button', { name: 'Create the collection' }).click()
  await page.getByRole('link', { name: 'New page' }).click()

  await page.getByLabel('Title').fill('Keys')
  await page.getByLabel('Tags').fill('doors, safety')
  await page.getByLabel('Text', { exact: true }).fill(`Ask **Mei**.\n\n## Codes\n\n    ${'long '.repeat(40)}`)
  await page.locator('[name=picture]').setInputFiles({ ...picture, buffer: Buffer.from('no picture') })
  await page.getByText('That file is not a JPEG').waitFor()
  await page.locator('[name=picture]').setInputFiles(picture)
  await expect
    .poll(() => page.getByLabel('Text', { exact: true }).inputValue())
    .toMatch(/\n\n!\[front door\]\(\/uploads\/\w+\)\n$/)
  await check()
  await page.getByRole('button', { name: 'Preview' }).click()
  await page.locator('[data-pane=preview] strong', { hasText: 'Mei' }).waitFor()

  await page.getByRole('button', { name: 'Publish' }).click()
  await page.waitForURL('**/pages/handbook/keys')
  await page.getByAltText('front door').scrollIntoViewIfNeeded()
  await expect
    .poll(() => page.getByAltText('front door').evaluate((image: { naturalWidth: number }) => image.naturalWidth))
    .toBe(40)
  await check()
  await page.goto('pages')
  await check()
})

it('uploads, previews and saves without JavaScript', async () => {
  await amara.post('/pages/-/collections', { title: 'News' })
  const page = await openPage(site, amara, { javaScriptEnabled: false })
  await page.goto('pages/-/collections/news/new')
  await page.getByLabel('Text', { exact: true }).fill('# Plain\n\nStill *works*.')
  await page.getByLabel('Add a picture').setInputFiles(picture)
  await page.getByRole('button', { name: 'Preview' }).click()
  expect(await page.locator('#preview em, #preview img').count()).toBe(2)
  await page.getByRole('button', { name: 'Save draft' }).click()
  expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe('Plain')
  expect(await page.locator('article img').count()).toBe(1)
})

it('searches and pages inside widgets without leaving the home page', async () => {
  await amara.post('/pages/-/collections', { title: 'Posts' })
  for (const title of ['Apples', 'Pears'])
    await amara.post('/pages/-/collections/posts/new', { title, body: `${title} are ripe.` })
  const add = (name: string, options = {}) => ({ op: 'add', name, slot: 'main', options })
  await amara.api('POST', '/widgetables/home/edits', {
    layer: 'site',
    edits: [add('page_list', { collection: 'posts', order: 'title', limit: 1 }), add('search')],
  })

  const page = await openPage(site)
  await page.goto('')
  await page.getByRole('link', { name: 'Next' }).click()
  await page.getByText('2 of 2').waitFor()
  await page.getByRole('searchbox').fill('APPLES')
  await page.keyboard.press('Enter')
  await page.locator('mark', { hasText: 'Apples' }).waitFor()
  expect(page.url()).toBe(`${site.url}/`)
})
