import { readFile } from 'node:fs/promises'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { edit, resetHome, savedSlots, savedWidget } from '../../support/arranging.js'
import { closeBrowser } from '../../support/browser.js'
import { type Site, startSite, type TestUser } from '../../support/site.js'
import { choose, control, expectSlots, expectStatus, expectText, openEditor, panel, useTool, widget } from './page.js'

let site: Site
let admin: TestUser
let leader: TestUser
let member: TestUser
let a: string
let b: string

beforeAll(async () => {
  site = await startSite()
  admin = await site.user('admin', { admin: true, displayName: 'Ada Admin' })
  leader = await site.user('leader')
  member = await site.user('member')
  await leader.api('POST', '/groups', { name: 'choir', title: 'Choir' })
  await leader.api('POST', '/groups', { name: 'band', title: 'Band' })
  await member.post('/groups/choir/join')
})
beforeEach(async () => {
  ;[a, b] = await resetHome(admin)
  await edit(member, 'user', [{ op: 'clear' }])
})
afterAll(async () => {
  await closeBrowser()
  await site.close()
})

test('pins, locks and an audience get badges, and a member is offered only what is left', async () => {
  const page = await openEditor(site, admin, '?edit=site')
  await choose(page, 'B', 'Pin')
  await expectText(widget(page, 'B'), 'Pinned')
  await choose(page, 'B', 'Locks…')
  await panel(page).getByLabel('Keep it on the page').check()
  await control(panel(page), 'Save').click()
  await expectText(widget(page, 'B'), 'Locked')
  await choose(page, 'C', 'Audience…')
  await panel(page).getByLabel('Only the members of some groups').check()
  await panel(page).getByLabel('Band').check()
  await control(panel(page), 'Save').click()
  await expectText(widget(page, 'C'), 'Only Band')
  await control(page.locator('#edit-bar'), 'Locks').click()
  await panel(page).getByLabel('Lock the layout').check()
  await control(panel(page), 'Save').click()
  await control(page, 'Layout locked').waitFor()

  const theirs = await openEditor(site, member, '?edit=user')
  await expectSlots(theirs, { left_sidebar: 'B A' })
  expect(await control(theirs, 'Layout').count()).toBe(0)
  await control(theirs, 'Menu of “B”').click()
  expect(await widget(theirs, 'B').locator('.menu-item').allInnerTexts()).toEqual([
    'Settings',
    'Fold',
    'Duplicate',
    'Why is this here?',
  ])
})

test('view as shows what each kind of person gets, and nobody’s own widgets', async () => {
  await edit(admin, 'site', [
    { op: 'audience', id: a, audience: 'signed_in' },
    { op: 'audience', id: b, audience: { groups: ['choir'] } },
  ])
  await edit(member, 'user', [{ op: 'add', name: 'note', slot: 'main' }])
  const page = await openEditor(site, admin, '?edit=site')
  const cases = [
    [['A visitor'], 'C'],
    [['A plain member'], 'A C'],
    [['A member of some groups', 'Choir'], 'A B C'],
  ] as const
  for (const [labels, titles] of cases) {
    await useTool(page, 'View as…')
    for (const label of labels) await panel(page).getByLabel(label).check()
    await control(panel(page), 'View').click()
    await page.waitForURL(/&as=/)
    await expectSlots(page, { left_sidebar: titles })
    await control(page, 'Back to editing').click()
    await page.waitForURL(/edit=site$/)
  }
})

test('a draft is unseen, survives a reload, shows its impact and publishes at once', async () => {
  await edit(member, 'user', [
    { op: 'move', id: a, slot: 'right_sidebar' },
    { op: 'move', id: b, slot: 'right_sidebar' },
  ])
  const page = await openEditor(site, admin, '?edit=site')
  await useTool(page, 'Work in a draft')
  await page.waitForURL(/draft=true/)
  await choose(page, 'A', 'Move to Main')
  await choose(page, 'B', 'Pin')
  await expectStatus(page, 'Saved')
  await page.goto('?edit=site')
  await expectSlots(page, { left_sidebar: 'A B C' })
  await control(page, 'Continue the draft').click()
  await page.waitForURL(/draft=true/)
  await expectSlots(page, { left_sidebar: 'B C', main: 'A' })

  await control(page, 'Review and publish').click()
  await expectText(panel(page), 'Reaches 3 people.')
  await expectText(panel(page), '1 person moved “A” and keeps their place.')
  await expectText(panel(page), 'The lock on “B” suspends the changes of 1 person.')
  await control(panel(page), 'Publish').click()
  await page.waitForURL(/edit=site$/)
  await expectText(page.locator('main'), 'The draft is published.')
  expect(await savedSlots(member)).toEqual({ left_sidebar: 'B C', right_sidebar: 'A' })

  await useTool(page, 'What people changed')
  await expect
    .poll(() => panel(page).getByRole('row', { name: /^A/ }).getByRole('cell').allInnerTexts())
    .toEqual(['0', '0', '1'])
})

test('the history says who did what, and restoring keeps people’s changes', async () => {
  await edit(member, 'user', [{ op: 'configure', id: a, options: { limit: 2 } }])
  await edit(admin, 'site', [{ op: 'remove', id: a }])
  const page = await openEditor(site, admin, '?edit=site')
  await useTool(page, 'History')
  await expect.poll(() => panel(page).locator('li').first().innerText()).toMatch(/Ada Admin.*Removed “A”/s)
  await control(panel(page), 'Restore').first().click()
  await expectSlots(page, { left_sidebar: 'A B C' })
  expect((await savedWidget(member, a)).options.limit).toBe(2)
})

test('an exported file is previewed and imported as one step, and a bad one is named by line', async () => {
  const page = await openEditor(site, admin, '?edit=site')
  const [download] = await Promise.all([page.waitForEvent('download'), useTool(page, 'Export as a file')])
  const text = await readFile(await download.path(), 'utf8')
  await page.goto('dashboard?edit=site')
  await useTool(page, 'Import a file…')
  const broken = text.replace('name: events', 'name: evnts')
  await panel(page)
    .getByLabel('A file exported')
    .setInputFiles({ name: 'home.yml', mimeType: 'text/yaml', buffer: Buffer.from(broken) })
  await control(panel(page), 'Preview').click()
  await expectText(panel(page), `Line ${broken.split('\n').findIndex((line) => line.includes('evnts')) + 1}`)
  expect(await panel(page).getByLabel('Or paste its text').inputValue()).toBe(broken)

  await panel(page).getByLabel('Or paste its text').fill(text)
  await control(panel(page), 'Preview').click()
  await expectText(panel(page), 'Added “B”.')
  expect(await savedSlots(member, 'dashboard')).toEqual({})
  await control(panel(page), 'Replace with this').click()
  await expectStatus(page, 'Saved')
  expect(await savedSlots(member, 'dashboard')).toEqual({ left_sidebar: 'A B C' })
  await control(page.locator('#edit-toast'), 'Undo').click()
  await expectSlots(page, {})
})

test('a group’s admin copies another profile, and adds to the dashboards of members only', async () => {
  await edit(leader, 'group', [{ op: 'add', name: 'events', slot: 'main', options: { title: 'Gigs' } }], 'group:band')
  const page = await openEditor(site, leader, 'groups/choir?edit=group')
  await useTool(page, 'Copy another group’s profile…')
  await panel(page).getByLabel('Group to copy from').selectOption('Band')
  await control(panel(page), 'Preview').click()
  await control(panel(page), 'Replace with this').click()
  await expectStatus(page, 'Saved')
  expect(await savedSlots(member, 'group:choir')).toEqual({ main: 'Gigs' })

  await page.goto('dashboard?edit=user')
  await control(page, 'Only you').click()
  await page.getByRole('link', { name: 'Members of Choir' }).click()
  await page.waitForURL(/group=choir/)
  await control(page, 'Add widget').click()
  await control(panel(page), 'Add Note').click()
  await expectSlots(page, { main: 'Note' })
  expect(Object.keys(await savedSlots(member, 'dashboard'))).toEqual(['main'])
  expect(await savedSlots(admin, 'dashboard')).toEqual({})
})

test('the admin page leads to the default of all personal profiles', async () => {
  const page = await openEditor(site, admin, 'admin/defaults')
  await control(page, 'Edit Personal profiles').click()
  await page.waitForURL(/defaults\/users/)
  await control(page, 'Add widget').click()
  await control(panel(page), 'Add About').click()
  await expectSlots(page, { main: 'About' })
  expect(await page.locator('[data-failed]').count()).toBe(0)
  await page.goto('people/member')
  await expectSlots(page, { main: 'About' })
})
