import { afterAll, expect, it } from 'vitest'
import { ok } from '../support/ok.js'
import { startSite } from '../support/site.js'
import { place } from './placed.js'

const site = await startSite({ starter: true })
const admin = await site.user('admin', { admin: true })
const member = await site.user('member')
await ok(admin.api('POST', '/groups', { name: 'choir', title: 'The <Choir>' }))
await member.post('/groups/choir/join')
afterAll(site.close)

const frameIn = (page: { text: string }, name: string): string =>
  page.text.match(new RegExp(`<section[^>]*data-name="${name}".*?</section>`, 's'))?.[0] ?? ''

it('welcomes each person in their language, with steps that they may take', async () => {
  expect(frameIn(await site.visitor.get('/', { 'accept-language': 'de' }), 'welcome')).toContain('Willkommen bei')
  for (const [person, count] of [
    [admin, 3],
    [member, 3],
    [site.visitor, 1],
  ] as const) {
    const steps = [...frameIn(await person.get('/'), 'welcome').matchAll(/<a class="item" href="(.*?)"/g)]
    const statuses = await Promise.all(steps.map(async ([, href]) => (await person.get(href)).status))
    expect(statuses).toEqual(Array(count).fill(200))
  }
})

it("gives a site's own greeting in place of the usual one", async () => {
  const html = await (await place(admin, 'welcome', { options: { text: '**Ahoy**', steps: false } })).html()
  expect(html).toContain('<strong>Ahoy</strong>')
  expect(html).not.toMatch(/is a widget|class="item"/)
})

it("names the group behind a dashboard's widget, and none behind the site's", async () => {
  const edits = [{ op: 'add', name: 'note', slot: 'main' }]
  await ok(admin.api('POST', '/widgetables/dashboard/edits', { layer: 'group', group: 'choir', edits }))
  const page = await member.get('/dashboard')
  expect(frameIn(page, 'note')).toMatch(/widget-group.*The &lt;Choir&gt;/)
  expect(frameIn(page, 'clock')).not.toContain('widget-group')
})

it("does not show the viewer's role among someone else's groups", async () => {
  const groups = frameIn(await admin.get('/people/member'), 'groups')
  expect(groups).toContain('The &lt;Choir&gt;')
  expect(groups).not.toContain('Admin')
})

it("offers a group's admin to leave only while there is another", async () => {
  expect((await admin.get('/groups/choir')).text).not.toContain('/groups/choir/leave')
  await ok(admin.api('PUT', '/groups/choir/members/member', { role: 'admin' }))
  expect((await admin.get('/groups/choir')).text).toContain('/groups/choir/leave')
})

it("tells a group's admins, and nobody else, that someone is asking to join", async () => {
  await ok(admin.api('POST', '/groups', { name: 'crew', title: 'Crew', joining: 'request' }))
  expect((await admin.get('/groups/crew')).text).not.toContain('1 request')
  await member.post('/groups/crew/join')
  expect((await admin.get('/groups/crew')).text).toContain('1 request')
  expect((await member.get('/groups/crew')).text).not.toContain('1 request')
})
