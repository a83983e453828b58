import type { Page } from 'playwright-core'
import { afterAll, beforeEach, expect, it } from 'vitest'
import { place } from '../content/placed.js'
import { closeBrowser, expectAccessible } from '../support/browser.js'
import { ok } from '../support/ok.js'
import { startSite } from '../support/site.js'
import { control, openEditor, PHONE } from './editor/page.js'

const site = await startSite()
const admin = await site.user('admin', { admin: true })
afterAll(() => closeBrowser().then(site.close))
beforeEach(async () => {
  await ok(admin.api('POST', '/widgetables/home/edits', { layer: 'site', edits: [{ op: 'clear' }] }))
})

/** Declines once, which must leave `doomed` on the page, and then agrees. */
async function declineThenAgree(page: Page, button: string, doomed: string): Promise<void> {
  const question = page.locator('.confirm:popover-open')
  await control(page, button).click()
  const { x = -1, width = 0 } = (await question.boundingBox()) ?? {}
  expect([x >= 0, x + width <= PHONE.viewport.width]).toEqual([true, true])
  await question.getByRole('button').first().click()
  expect([await question.count(), await page.getByText(doomed).first().isVisible()]).toEqual([0, true])

  await control(page, button).click()
  await question.getByRole('button').last().click()
  await expect.poll(() => page.getByText(doomed).count()).toBe(0)
}

it.each([true, false])('asks before deleting ticked items (scripts: %s)', async (javaScriptEnabled) => {
  await (await place(admin, 'checklist')).act('add', { text: 'Milk', done: true })
  const page = await openEditor(site, admin, '', { ...PHONE, javaScriptEnabled })
  await declineThenAgree(page, 'Delete ticked items', 'Milk')
})

it('asks before deleting a group of links', async () => {
  await (await place(admin, 'links')).act('add', { group: 'Travel', title: 'Buses', url: 'example.org' })
  const page = await openEditor(site, admin, '', PHONE)
  await control(page, 'Edit the group “Travel”').click()
  await declineThenAgree(page, 'Delete its link', 'Buses')
})

it('asks before deleting votes', async () => {
  const poll = await place(admin, 'poll', { options: { question: 'Tea?', answers: ['Yes', 'No'] } })
  await poll.act('vote', { answer: 'Yes' })
  const page = await openEditor(site, admin, '', PHONE)
  await control(page, 'Manage').click()
  await declineThenAgree(page, 'Delete all votes', '100%')
})

it('asks before leaving a group that one cannot simply join again', async () => {
  const member = await site.user('member')
  await ok(admin.api('POST', '/groups', { name: 'board', title: 'Board', joining: 'request' }))
  await ok(admin.api('PUT', '/groups/board/members/member', { role: 'member' }))
  const page = await openEditor(site, member, 'groups/board', PHONE)
  await control(page, 'Leave').click()
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await declineThenAgree(page, 'Leave', 'You are a member')
})
