import { afterAll, expect, it } from 'vitest'
import { readSite } from '../../../src/accounts/site.js'
import { startCast } from '../../content/cast.js'
import type { Client } from '../../support/client.js'
import { ok } from '../../support/ok.js'

const { site, admin, leader, outsider } = await startCast()
afterAll(site.close)

/** Opens a form, and gives the way to send it later with its hidden fields. */
async function open(who: Client, path: string) {
  const inputs = (await who.get(path)).text.matchAll(/<input type="hidden" name="(\w+)" value="([^"]*)"/g)
  const hidden = Object.fromEntries(
    Array.from(inputs, ([, name, value = '']) => [name, value.replaceAll('&amp;', '&')]),
  )
  return async (fields: Record<string, string>) => (await who.post(path, { ...hidden, ...fields })).status
}

it('keeps a group hidden when another admin saves a form that was open before', async () => {
  const send = await open(leader, '/groups/choir/settings')
  await ok(admin.api('PATCH', '/groups/choir', { visibility: 'members', location: 'Hall' }))
  const untouched = { title: 'Choir', location: '', visibility: 'public', joining: 'open' }
  expect(await send({ ...untouched, summary: 'We sing' })).toBe(303)
  expect(await ok(admin.api('GET', '/groups/choir'))).toMatchObject({
    visibility: 'members',
    location: 'Hall',
    summary: 'We sing',
  })
})

it('keeps a site closed in the same way', async () => {
  const send = await open(admin, '/admin')
  await admin.post('/admin', { access: 'signed_in', accent: '#aa0000' })
  expect(await send({ name: 'Commons', access: 'public', accent: '#0f766e' })).toBe(303)
  expect(await readSite(site.store)).toMatchObject({ name: 'Commons', access: 'signed_in', accent: '#aa0000' })
})

it("keeps the star that an event got while its form was open, and takes the form's own change of it", async () => {
  const event = { title: 'Fair', start: '2030-06-01' }
  const { id } = await ok(admin.api('POST', '/events', event))
  const send = await open(admin, `/events/${id}/edit`)
  await ok(admin.api('PATCH', `/events/${id}`, { starred: true }))
  expect(await send({ ...event, location: 'Green' })).toBe(303)
  expect(await ok(admin.api('GET', `/events/${id}`))).toMatchObject({ location: 'Green', starred: true })

  await (await open(admin, `/events/${id}/edit`))(event)
  expect(await ok(admin.api('GET', `/events/${id}`))).toMatchObject({ starred: false })
})

it('does not make a member of someone who has withdrawn their request', async () => {
  await ok(admin.api('PATCH', '/groups/choir', { joining: 'request' }))
  await outsider.post('/groups/choir/join')
  await outsider.post('/groups/choir/leave')
  const { status } = await leader.post('/groups/choir/members/outsider', { role: 'member' })
  expect([status, (await outsider.viewer()).groups]).toEqual([409, []])
})
