import ical, { type VEvent } from 'node-ical'
import { afterAll, afterEach, describe, expect, it } from 'vitest'
import type { Client } from '../support/client.js'
import { ok } from '../support/ok.js'
import { ON_CHOIR, startCast } from './cast.js'
import { place } from './placed.js'

const { site, time, admin, leader, singer, outsider, visitor } = await startCast()
const widget = await place(leader, 'events', ON_CHOIR)
const START = time.now
const EVENTS = '/groups/choir/events'
afterAll(site.close)
afterEach(async () => {
  time.now = START
  await site.store.write(async (writer) => {
    await writer.db.event.deleteMany()
    writer.touchEverything()
  })
})

const attempt = (fields: object, who: Client = leader) =>
  who.api('POST', '/events', { owner: 'group:choir', title: 'Concert', start: '2030-06-01', ...fields })
const add = (fields: object = {}, who?: Client) => ok(attempt(fields, who))
const titles = ({ events }: { events: { title: string }[] }) => events.map(({ title }) => title)
const list = (who: Client, query = '') => ok(who.api('GET', `/events?owner=group:choir${query}`))
const inZone = (timeZone: string) => ok(singer.api('PATCH', '/me', { timeZone }))

describe('times', () => {
  it.each([
    [{ start: '2030-10-04' }, '2030-10-04', '2030-10-04'],
    [{ start: '2030-10-04', end: '2030-10-06', timeZone: 'Asia/Taipei' }, '2030-10-04', '2030-10-06'],
    [
      { start: '2030-06-01T09:00', timeZone: 'Europe/Amsterdam' },
      '2030-06-01T07:00:00.000Z',
      '2030-06-01T08:00:00.000Z',
    ],
    [
      { start: ' 2030-06-01 09:00 ', end: '2030-06-01t09:30:15z' },
      '2030-06-01T09:00:00.000Z',
      '2030-06-01T09:30:15.000Z',
    ],
    [
      { start: '2030-06-01T09:00:00.5+0530', end: '2030-06-01T09:00-03' },
      '2030-06-01T03:30:00.000Z',
      '2030-06-01T12:00:00.000Z',
    ],
    [{ start: '2030-10-27T02:30', timeZone: 'Europe/Berlin' }, '2030-10-27T00:30:00.000Z', '2030-10-27T01:30:00.000Z'],
  ])('reads %j', async (given, start, end) => {
    expect(await add(given)).toMatchObject({ start, end, wholeDay: start.length === 10 })
  })

  it.each([
    [{ title: '  ' }, 'title', 'needed'],
    [{ start: '2030-02-30' }, 'start', '2030-02-30'],
    [{ start: '01/02/2030' }, 'start', 'Write it like'],
    [{ start: '2030-06-01T25:00' }, 'start', 'exists'],
    [{ start: '2030-06-01T10:00+99:00' }, 'start', 'exists'],
    [{ start: '0030-06-01' }, 'start', 'from 1900 to 2999'],
    [{ start: '2030-03-31T02:30', timeZone: 'Europe/Berlin' }, 'start', 'clocks go forward'],
    [{ end: '2030-05-31' }, 'end', 'before the start'],
    [{ end: '2030-06-01T10:00' }, 'end', 'both'],
    [{ timeZone: 'Mars/Olympus' }, 'timeZone', 'zone'],
    [{ owner: 'choir' }, 'owner', 'group:NAME'],
    [{ colour: 'red' }, 'colour', 'no such field'],
  ])('refuses %j, naming the field', async (given, field, words) => {
    const { status, body } = await attempt(given)
    expect([status, body.error.fields[field]]).toEqual([422, expect.stringContaining(words)])
    expect(titles(await list(leader))).toEqual([])
  })

  it('keeps the length of an event that is given only a new start', async () => {
    const { id } = await add({ end: '2030-06-03', location: 'Hall' })
    const moved = await ok(leader.api('PATCH', `/events/${id}`, { start: '2030-07-01' }))
    expect(moved).toMatchObject({ start: '2030-07-01', end: '2030-07-03', location: 'Hall' })
  })

  it.each([
    ['Asia/Taipei', '5', '4:00'],
    ['America/Los_Angeles', '4', '1:00'],
  ])('shows a whole day on its own day in %s, and an instant in local time', async (zone, day, hour) => {
    await add({ start: '2030-10-04' })
    await add({ start: '2030-10-04T20:00Z' })
    await inZone(zone)
    const [whole, timed] = (await widget.data(singer)).events
    expect(whole).toMatchObject({ tile: { day: '4' }, when: 'Fri, Oct 4' })
    expect(timed).toMatchObject({ tile: { day }, hours: expect.stringContaining(hour) })
  })

  it('names the year beside a date tile only when the event is far off', async () => {
    for (const start of ['2031-01-02', '2031-06-05']) await add({ start })
    const hours = ['Thu · All day', 'Thu, Jun 5, 2031 · All day']
    expect((await widget.data(visitor)).events).toMatchObject(hours.map((hours) => ({ hours })))
  })

  it("lists an event until it ends, which for a whole day is the viewer's midnight", async () => {
    await add({ title: 'Day', start: '2030-05-08' })
    await add({ title: 'Hour', start: '2030-05-08T09:30Z' })
    expect((await widget.data(visitor)).events).toMatchObject([{ ongoing: true }, { ongoing: true }])

    time.now = Date.parse('2030-05-08T17:00Z')
    await inZone('Asia/Taipei')
    expect(titles(await widget.data(visitor))).toEqual(['Day'])
    expect(titles(await widget.data(singer))).toEqual([])
    expect(titles(await list(singer, '&past=true'))).toEqual(['Hour', 'Day'])
  })
})

describe('who may', () => {
  it('shows each person only their events, in the widget, the list, the API and on its own page', async () => {
    const all = ['public', 'signed_in', 'members']
    const ids: string[] = []
    for (const [day, name] of all.entries()) {
      ids.push((await add({ title: `For-${name}`, visibility: name, start: `2030-06-0${day + 1}` })).id)
    }
    for (const [who, count] of [
      [singer, 3],
      [outsider, 2],
      [visitor, 1],
    ] as const) {
      const expected = all.slice(0, count).map((name) => `For-${name}`)
      expect(titles(await list(who))).toEqual(expected)
      for (const html of [await widget.html(who), (await who.get(EVENTS)).text])
        expect(html.match(/For-\w+/g)).toEqual(expected)
      for (const [index, id] of ids.entries()) {
        const answers = [
          who.get(`${EVENTS}/${id}`),
          who.get(`${EVENTS}/${id}/event.ics`),
          who.api('GET', `/events/${id}`),
        ]
        for (const { status } of await Promise.all(answers)) expect(status).toBe(index < count ? 200 : 404)
      }
    }
    expect((await leader.get(`/events/${ids[0]}`)).status).toBe(404)
  })

  it("lets only the owner's admins write", async () => {
    const { id } = await add()
    for (const [who, status] of [
      [singer, 403],
      [visitor, 401],
    ] as const) {
      const answers = [
        attempt({}, who),
        who.api('PATCH', `/events/${id}`, { starred: true }),
        who.api('DELETE', `/events/${id}`),
      ]
      for (const answer of await Promise.all(answers)) expect(answer.status).toBe(status)
    }
    for (const path of ['new', `${id}/edit`, `${id}/delete`]) {
      expect((await singer.get(`${EVENTS}/${path}`)).status).toBe(403)
      expect((await singer.post(`${EVENTS}/${path}`, { title: 'Mine', start: '2030-06-01' })).status).toBe(403)
    }
    expect((await attempt({ owner: 'user:singer' }, admin)).status).toBe(403)
    expect((await add({ owner: 'user:singer' }, singer)).url).toContain('/people/singer/events/')
    expect((await list(leader)).events).toMatchObject([{ title: 'Concert', starred: false }])
  })

  it("adds one's groups' events to the site's when asked, and pages a long list", async () => {
    await add({ title: 'Rehearsal', visibility: 'members' })
    for (let n = 0; n < 50; n++) await add({ owner: 'site', start: '2030-05-20' }, admin)
    const page = (who: Client, n: number) => ok(who.api('GET', `/events?everywhere=true&page=${n}`))
    expect(await page(singer, 1)).toMatchObject({ more: true, events: { length: 50 } })
    expect(await page(singer, 2)).toMatchObject({ more: false, events: [{ title: 'Rehearsal', owner: 'group:choir' }] })
    expect((await page(outsider, 1)).more).toBe(false)
    expect((await singer.get('/events?everywhere=true')).text).toContain('href="/events?everywhere=true&amp;page=2"')
  })
})

describe('forms', () => {
  const form = { title: 'Party', start: '2030-06-01', timeZone: 'Europe/Berlin', visibility: 'public' }

  it.each([
    [{}, '2030-06-01', '2030-06-01'],
    [{ wholeDay: true, startTime: '10:00', end: '2030-06-02' }, '2030-06-01', '2030-06-02'],
    [{ startTime: '22:00', endTime: '01:00' }, '2030-06-01T20:00:00.000Z', '2030-06-01T23:00:00.000Z'],
    [{ startTime: '9', end: '2030-06-03', endTime: '17.30' }, '2030-06-01T07:00:00.000Z', '2030-06-03T15:30:00.000Z'],
  ])('adds an event from %j', async (fields, start, end) => {
    const { location } = await leader.post(`${EVENTS}/new`, { ...form, ...fields })
    expect((await list(leader)).events).toMatchObject([{ start, end, url: site.url + location }])
  })

  it('keeps what was typed when it is refused', async () => {
    const typed = { ...form, title: 'A "b" <c>', description: 'Long thoughts', endTime: '10:00' }
    const { status, text } = await leader.post(`${EVENTS}/new`, typed)
    expect(status).toBe(422)
    for (const part of ['A &quot;b&quot; &lt;c&gt;', 'Long thoughts', 'id="field-startTime-error"'])
      expect(text).toContain(part)
  })

  it("refuses a form that would undo someone else's change, until it is sent again", async () => {
    const { id } = await add()
    const edit = `${EVENTS}/${id}/edit`
    const stamp = (html: string) => /name="updatedAt" value="(.+?)"/.exec(html)?.[1] ?? ''
    const updatedAt = stamp((await leader.get(edit)).text)
    await ok(admin.api('PATCH', `/events/${id}`, { title: 'Theirs' }))

    const refused = await leader.post(edit, { ...form, updatedAt })
    expect([refused.status, titles(await list(leader))]).toEqual([409, ['Theirs']])
    await leader.post(edit, { ...form, updatedAt: stamp(refused.text) })
    expect(titles(await list(leader))).toEqual(['Party'])
  })

  it('stars and deletes, and the widget follows at once', async () => {
    const starred = await place(leader, 'events', { ...ON_CHOIR, options: { starred_only: true } })
    const { id } = await add()
    expect(await starred.html(visitor)).toContain('No starred events')
    expect((await leader.post(`${EVENTS}/${id}/star`, { starred: true, back: EVENTS })).location).toBe(EVENTS)
    expect(await starred.html(visitor)).toContain('Concert')
    await leader.post(`${EVENTS}/${id}/delete`)
    expect(await starred.html(visitor)).not.toContain('Concert')
  })

  it("shows an event's Markdown sanitised, and its title as text", async () => {
    const { id } = await add({ title: '<i>x</i>', description: '**Bold** <script>run()</script>' })
    const { text } = await visitor.get(`${EVENTS}/${id}`)
    expect(text).toContain('<strong>Bold</strong>')
    expect(text).not.toMatch(/<i>x|run\(\)/)
  })
})

describe('the calendar feed', () => {
  it('holds the public events, as another program reads them', async () => {
    const title = `Tea; cake, and a \\ ${'合唱🎵'.repeat(30)}`
    const description = 'One\nEND:VEVENT\nTwo'
    await add({ title, description, start: '2030-06-01T18:00+02:00' })
    await add({ title: 'Tour', start: '2030-07-01', end: '2030-07-03' })
    await add({ title: 'Private', visibility: 'members' })

    const { text, headers } = await leader.get(`${EVENTS}.ics`)
    expect(headers.get('content-type')).toBe('text/calendar; charset=utf-8')
    expect(Math.max(...text.split('\r\n').map((line) => Buffer.byteLength(line)))).toBe(75)
    expect(text).toContain('DTSTART;VALUE=DATE:20300701\r\nDTEND;VALUE=DATE:20300704')
    const events = Object.values(ical.sync.parseICS(text)).filter((part): part is VEvent => part?.type === 'VEVENT')
    expect(events).toMatchObject([{ summary: title, description }, { summary: 'Tour' }])
    expect(events[0]?.start.toISOString()).toBe('2030-06-01T16:00:00.000Z')
  })

  it('answers 304 until an event changes', async () => {
    const { id } = await add()
    const known = { 'if-none-match': (await visitor.get(`${EVENTS}.ics`)).headers.get('etag') ?? '' }
    expect((await visitor.get(`${EVENTS}.ics`, known)).status).toBe(304)
    await ok(leader.api('PATCH', `/events/${id}`, { title: 'Renamed' }))
    expect((await visitor.get(`${EVENTS}.ics`, known)).text).toMatch(/SEQUENCE:1\r\n.*SUMMARY:Renamed/s)
  })

  it('does not exist for those who may not see the owner', async () => {
    await ok(leader.api('POST', '/groups', { name: 'board', title: 'Board', visibility: 'members' }))
    const { id } = await add({ owner: 'group:board' })
    for (const path of ['/groups/board/events.ics', '/groups/board/events', `/api/v1/events/${id}`]) {
      expect((await outsider.get(path)).status).toBe(404)
    }
  })
})
