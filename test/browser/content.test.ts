import type { Locator, Page } from 'playwright-core'
import sharp from 'sharp'
import { afterAll, beforeEach, expect, it } from 'vitest'
import { type Placed, place } from '../content/placed.js'
import { closeBrowser, expectAccessible, openPage } from '../support/browser.js'
import { ok } from '../support/ok.js'
import { startSite } from '../support/site.js'

const site = await startSite()
const admin = await site.user('admin', { admin: true })
afterAll(async () => {
  await closeBrowser()
  await site.close()
})
beforeEach(async () => {
  const edits = [{ op: 'clear' }, { op: 'layout', layout: 'columns' }]
  await ok(admin.api('POST', '/widgetables/home/edits', { layer: 'site', edits }))
})

const frameOf = (page: Page, { id }: Placed) => page.locator(`[data-widget="${id}"]`)
const shown = async (page: Page, list: Placed) =>
  (await frameOf(page, list).getByRole('checkbox').allInnerTexts()).join(' ')
const row = (page: Page, text: string) => page.locator('[data-item]', { hasText: text })

async function twoLists(): Promise<[Placed, Placed]> {
  const now = await place(admin, 'checklist', { slot: 'left', options: { title: 'Now' } })
  for (const text of ['Milk', 'Eggs', 'Rice']) await now.act('add', { text })
  return [now, await place(admin, 'checklist', { slot: 'right', options: { title: 'Later', list: 'personal' } })]
}

async function home(options?: Parameters<typeof openPage>[2]): Promise<Page> {
  const page = await openPage(site, admin, options)
  await page.goto(site.url, { waitUntil: 'networkidle' })
  return page
}

/** A point that far down the element, from 0 to 1. */
async function pointOn(target: Locator, down = 0.5): Promise<{ x: number; y: number }> {
  const { x = 0, y = 0, width = 0, height = 0 } = (await target.boundingBox()) ?? {}
  return { x: x + width / 2, y: y + height * down }
}

async function lift(page: Page, text: string, to: { x: number; y: number }): Promise<void> {
  await row(page, text).locator('[data-grip]').hover()
  await page.mouse.down()
  await page.mouse.move(to.x, to.y, { steps: 5 })
}

it('drags an item within a checklist and to another, and Escape calls a drag off', async () => {
  const [now, later] = await twoLists()
  const page = await home()
  await lift(page, 'Rice', await pointOn(row(page, 'Milk'), 0.2))
  await page.mouse.up()
  await expect.poll(() => shown(page, now)).toBe('Rice Milk Eggs')

  await lift(page, 'Eggs', await pointOn(frameOf(page, later)))
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await lift(page, 'Milk', await pointOn(frameOf(page, later)))
  await page.mouse.up()
  await expect.poll(() => shown(page, later)).toBe('Milk')
  await page.reload()
  expect([await shown(page, now), await shown(page, later)]).toEqual(['Rice Eggs', 'Milk'])
})

it('drags an item by touch', async () => {
  const [now] = await twoLists()
  const page = await home({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 800 } })
  const touch = await page.context().newCDPSession(page)
  const [from, to] = [await pointOn(row(page, 'Milk').locator('[data-grip]')), await pointOn(row(page, 'Rice'), 0.8)]
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] })
  await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [to] })
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  await expect.poll(() => shown(page, now)).toBe('Eggs Rice Milk')
})

it.each([true, false])(
  'works a checklist by keyboard and moves an item without dragging (scripts: %s)',
  async (javaScriptEnabled) => {
    const [now, later] = await twoLists()
    const page = await home({ javaScriptEnabled })
    const field = frameOf(page, now).getByLabel('New item')
    await field.fill('Tea')
    await field.press('Enter')
    await page.getByRole('checkbox', { name: 'Tea' }).press('Space')
    await page.getByRole('checkbox', { name: 'Tea', checked: true }).waitFor()
    expect(await field.inputValue()).toBe('')
    if (javaScriptEnabled) expect(await page.locator(':focus').innerText()).toBe('Tea')

    await page.getByRole('link', { name: 'Edit or move “Tea”' }).press('Enter')
    await page.getByLabel('Move to another list').selectOption('Later')
    if (javaScriptEnabled) await expectAccessible(page)
    await page.getByRole('button', { name: 'Move', exact: true }).press('Enter')
    await frameOf(page, later).getByRole('checkbox', { name: 'Tea', checked: true }).waitFor()
    expect(await shown(page, now)).toBe('Milk Eggs Rice')
  },
)

it('keeps a clock going past midnight without asking the server', async () => {
  const clock = await place(admin, 'clock', { options: { zones: ['UTC', 'Asia/Taipei'], hours: 'h23' } })
  const page = await openPage(site)
  await page.clock.install({ time: new Date('2030-05-08T15:00Z') })
  await page.clock.pauseAt(new Date('2030-05-08T15:59:30Z'))
  await page.goto(site.url)
  const taipei = () => frameOf(page, clock).locator('[data-zone="Asia/Taipei"] [data-shows]').allTextContents()
  await expect.poll(taipei).toEqual(['23:59', 'today · +8\u00a0hr'])
  await page.context().setOffline(true)
  await page.clock.runFor(31_000)
  expect(await taipei()).toEqual(['00:00', 'tomorrow · +8\u00a0hr'])
})

it('imports bookmarks, edits a link and votes in place', async () => {
  await place(admin, 'links', { slot: 'left' })
  await place(admin, 'poll', { slot: 'right', options: { question: 'Tea?', answers: ['Yes', 'No'] } })
  const page = await home()
  await page.getByRole('link', { name: 'Import bookmarks' }).click()
  const buffer = Buffer.from('<DT><H3>Travel</H3><DL><DT><A HREF="https://example.org/">Buses</A></DL>')
  await page.getByLabel('Bookmarks file').setInputFiles({ name: 'bookmarks.html', mimeType: 'text/html', buffer })
  await page.getByRole('button', { name: 'Import' }).click()
  await page.getByText('Imported 1 link.').waitFor()

  await page.getByRole('link', { name: 'Edit “Buses”' }).click()
  await page.getByLabel('Title').fill('Trams')
  await page.getByRole('button', { name: 'Yes' }).click()
  await page.getByRole('button', { name: 'Yes', pressed: true }).waitFor()
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Save' }).click()
  expect(await page.getByRole('link', { name: 'Trams', exact: true }).getAttribute('href')).toBe('https://example.org/')
  expect(page.url()).toBe(`${site.url}/`)
})

it('uploads a picture and shows it', async () => {
  await place(admin, 'image')
  const page = await home()
  const buffer = await sharp({ create: { width: 30, height: 20, channels: 3, background: 'teal' } })
    .png()
    .toBuffer()
  await page.getByText('Upload a picture').click()
  await page.getByLabel('Picture', { exact: true }).setInputFiles({ name: 'teal.png', mimeType: 'image/png', buffer })
  await page.getByLabel('Description').fill('Teal')
  const served = page.waitForResponse(/\/uploads\//)
  await page.getByRole('button', { name: 'Save' }).click()
  expect((await served).status()).toBe(200)
  expect(await page.getByRole('img', { name: 'Teal' }).isVisible()).toBe(true)
  expect(await page.getByLabel('Description').isVisible()).toBe(false)
})

it("adds an event in the browser's time zone, and its form gives the same times back", async () => {
  const page = await home({ timezoneId: 'America/New_York' })
  await page.goto(`${site.url}/events/new`)
  await page.getByLabel('Title').fill('Picnic')
  await page.getByLabel('First day').fill('2999-06-01')
  await page.getByLabel('Starts at').fill('21:30')
  await page.getByRole('button', { name: 'Save event' }).click()
  await page.getByRole('link', { name: 'Edit' }).click()
  expect(await page.getByLabel('Ends at').inputValue()).toBe('22:30')
  await page.getByRole('button', { name: 'Save event' }).click()
  await page.getByText('The event is saved.').waitFor()
  expect((await ok(admin.api('GET', '/events'))).events).toMatchObject([{ start: '2999-06-02T01:30:00.000Z' }])
})

it('shows a tick that was made in place after going away and back', async () => {
  await twoLists()
  const page = await home()
  await page.getByRole('checkbox', { name: 'Milk' }).click()
  await page.getByRole('checkbox', { name: 'Milk', checked: true }).waitFor()
  await page.goto('/groups')
  await page.goBack({ waitUntil: 'commit' })
  await page.getByRole('checkbox', { name: 'Milk', checked: true }).waitFor()
})

it('lets a form that loads a page be sent only once', async () => {
  const page = await home()
  await page.goto('/groups/new')
  const sent = await page.locator('main form').evaluate((form) => {
    const submit = () => form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true }))
    return [submit(), submit()]
  })
  expect(sent).toEqual([true, false])
})
