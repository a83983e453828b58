import type { Page } from 'playwright-core'
import { afterAll, expect, test } from 'vitest'
import { setupLink } from '../../src/accounts/links.js'
import { closeBrowser, expectAccessible, openPage, scrollsSideways } from '../support/browser.js'
import { startSite } from '../support/site.js'
import { PASSWORD, pictureFile } from '../web/accounts/answers.js'

const site = await startSite()
afterAll(() => Promise.all([closeBrowser(), site.close()]))
const link = await setupLink(site.store)

const press = (page: Page, name: string): Promise<void> => page.getByRole('button', { name, exact: true }).click()

async function fillAccount(page: Page, username: string): Promise<void> {
  await page.getByLabel('User name').fill(username)
  await page.getByLabel('Password').fill(PASSWORD)
}

test('without JavaScript, an admin sets the site up, invites someone and lets them into a group', async () => {
  const [amara, mei] = [
    await openPage(site, {}, { javaScriptEnabled: false }),
    await openPage(site, {}, { javaScriptEnabled: false }),
  ]
  await amara.goto(`${link}`)
  await fillAccount(amara, 'amara')
  await press(amara, 'Create the admin account')

  await amara.goto('groups/new')
  await amara.getByLabel('Name of the group').fill('Choir')
  await amara.getByLabel('By request').check()
  await press(amara, 'Create the group')
  await amara.goto('admin/users')
  await press(amara, 'Make a link')

  await mei.goto(await amara.getByLabel('Invitation link').inputValue())
  await fillAccount(mei, 'Mei')
  await press(mei, 'Create an account')
  await mei.goto('settings/profile')
  const buffer = Buffer.from(await (await pictureFile()).arrayBuffer())
  await mei.getByLabel('Picture').setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer })
  await press(mei, 'Save')
  await mei.locator('.people-picture img').waitFor()
  await mei.goto('groups')
  await press(mei, 'Ask to join')
  await mei.getByText('You asked to join.').waitFor()

  await amara.goto('groups/choir/members')
  await press(amara, 'Approve')
  await press(amara, 'Actions for mei')
  await press(amara, 'Make admin')
  await expect
    .poll(async () => (await site.visitor.api('GET', '/groups/choir/members')).body.members[1])
    .toMatchObject({ name: 'mei', role: 'admin', picture: expect.stringContaining('/uploads/') })
})

test('every page is accessible and fits 320 px, with long names, in Arabic and in the dark', async () => {
  const long = 'W'.repeat(40)
  const admin = await site.user(long.toLowerCase(), { admin: true, displayName: long, password: PASSWORD })
  const guest = await site.user('guest', { displayName: long })
  await admin.post('/groups/new', { name: 'long', title: long, summary: long, joining: 'request' })
  await guest.post('/groups/long/join')
  await admin.post('/admin/users', { note: long })
  await admin.post('/settings/tokens', { label: long })

  const visits = [
    { person: site.visitor, paths: ['login', 'signup'] },
    { person: guest, paths: ['groups', 'groups/long/join', 'groups/new', 'people', 'settings', 'settings/profile'] },
    { person: admin, paths: ['settings/security', 'settings/tokens', 'groups/long/members', 'groups/long/settings'] },
    { person: admin, paths: ['admin', 'admin/users', 'admin/users/guest/delete'] },
  ]
  for (const { person, paths } of visits) {
    const page = await openPage(site, person, {
      viewport: { width: 320, height: 700 },
      colorScheme: 'dark',
      locale: 'ar',
    })
    for (const path of paths) {
      expect((await page.goto(path))?.status(), path).toBe(200)
      expect(await scrollsSideways(page), path).toBe(false)
      await expectAccessible(page)
    }
  }
}, 180_000)

test('a refused form puts the focus on its first wrong field, and a new token is copied with one press', async () => {
  const page = await openPage(site, await site.user('kim'), { permissions: ['clipboard-read', 'clipboard-write'] })
  await page.goto('settings/profile')
  await page.getByLabel('Website').fill('not an address')
  await press(page, 'Save')
  await page.locator('[name=website][aria-invalid]:focus').waitFor()
  await expectAccessible(page)

  await page.goto('settings/tokens')
  await press(page, 'Make a token')
  await page.waitForLoadState()
  await press(page, 'Copy')
  await page.getByRole('button', { name: 'Copied' }).waitFor()
  expect(await page.evaluate('navigator.clipboard.readText()')).toBe(
    await page.getByLabel('Your new token').inputValue(),
  )
  await expectAccessible(page)
})
