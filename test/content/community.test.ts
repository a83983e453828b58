import { afterAll, describe, expect, it } from 'vitest'
import { pruneActivity } from '../../src/content/activity/prune.js'
import type { Client } from '../support/client.js'
import { ok } from '../support/ok.js'
import { ON_CHOIR, startCast } from './cast.js'
import { type Placed, place } from './placed.js'

const ALL_SIZES = 'rows: [{ kind: wide, slots: [wide] }, { kind: tall-smalls, slots: [tall, small, other] }]'
const { site, time, admin, leader, singer, outsider, visitor } = await startCast({
  files: { 'layouts/sizes.yml': ALL_SIZES },
})
afterAll(site.close)

for (const ref of ['home', 'group-default']) {
  await ok(
    admin.api('POST', `/widgetables/${ref}/edits`, { layer: 'site', edits: [{ op: 'layout', layout: 'sizes' }] }),
  )
}
const hermit = await site.user('hermit')
await hermit.post('/settings/profile', { title: 'Hermit', visibility: 'members' })
await ok(hermit.api('PUT', '/groups/choir/members/hermit', { role: 'member' }))
const titles = (list: { title: string }[]) => list.map(({ title }) => title).sort()

describe('activity', async () => {
  const widget = await place(leader, 'activity', { ...ON_CHOIR, options: { limit: 100 } })
  async function told(who: Client, where: Placed = widget): Promise<string[]> {
    const { entries }: { entries: { sentence: { text: string }[] }[] } = await where.data(who)
    return entries.map(({ sentence }) => sentence.map(({ text }) => text).join(''))
  }
  const later = (request: Parameters<typeof succeeds>[0]) => ok(request).finally(() => (time.now += 1000))

  it("tells who did what, latest first and without repeats, and never of anyone's own layer", async () => {
    time.now += 1000
    const { id } = await later(
      leader.api('POST', '/events', { owner: 'group:choir', title: 'Gig', start: '2030-06-01' }),
    )
    for (const location of ['Hall', 'Barn']) await later(leader.api('PATCH', `/events/${id}`, { location }))
    await later(admin.api('PATCH', `/events/${id}`, { starred: true }))
    await place(leader, 'note', { ...ON_CHOIR, layer: 'user' })
    await later(admin.api('DELETE', `/events/${id}`))

    const sentences = await told(leader)
    expect(sentences.slice(0, 3)).toEqual([
      'admin removed the event Gig',
      'leader changed the event Gig',
      'leader added the event Gig',
    ])
    expect(sentences.slice(3).sort()).toEqual([
      'Hermit joined',
      'leader added the widget Recent activity',
      'leader joined',
      'singer joined',
    ])
    expect(await widget.html()).not.toContain(`/events/${id}`)
  })

  it('reads adding a widget and setting it up as one thing, but tells of a later change', async () => {
    const note = await place(leader, 'note', ON_CHOIR)
    const aboutIt = async () => (await told(leader)).filter((sentence) => sentence.endsWith('Tuning'))
    await note.edit({ op: 'configure', options: { title: 'Tuning' } })
    expect(await aboutIt()).toEqual(['leader added the widget Tuning'])
    time.now += 61 * 60_000
    await note.edit({ op: 'configure', options: { text: 'A is 440' } })
    expect(await aboutIt()).toEqual(['leader changed the widget Tuning', 'leader added the widget Tuning'])
  })

  it('hides the past of what has since been closed, and people whom the viewer may not see', async () => {
    const { id } = await later(
      leader.api('POST', '/events', { owner: 'group:choir', title: 'Row', start: '2030-06-01' }),
    )
    expect(await widget.html(outsider)).toContain('Row')
    await later(leader.api('PATCH', `/events/${id}`, { visibility: 'members' }))
    expect(await widget.html(outsider)).not.toMatch(/Row|Hermit/)
    expect(await told(singer)).toContain('leader added the event Row')
  })

  it("takes in each viewer's own groups when asked", async () => {
    const everywhere = await place(admin, 'activity', { options: { everywhere: true } })
    expect(await everywhere.html(singer)).toContain('Row')
    expect(await everywhere.html(outsider)).not.toContain('Row')
  })
})

it('lists the members whom the viewer may see, and counts all', async () => {
  const widget = await place(leader, 'members', ON_CHOIR)
  expect(titles((await widget.data(singer)).members)).toEqual(['Hermit', 'leader', 'singer'])
  const { members, count } = await widget.data(visitor)
  expect([titles(members), count]).toEqual([['leader', 'singer'], '3'])
})

it('offers each viewer the groups they can join, and joins by a plain form', async () => {
  await ok(leader.api('POST', '/groups', { name: 'board', title: 'Board', visibility: 'members' }))
  await ok(leader.api('POST', '/groups', { name: 'band', title: 'Band', joining: 'request' }))
  const [all, mine] = [await place(admin, 'groups'), await place(admin, 'groups', { options: { show: 'mine' } })]
  expect(titles((await all.data(leader)).groups)).toEqual(['Band', 'Board', 'Choir'])
  const { groups, back } = await all.data(outsider)
  expect(groups).toMatchObject([
    { join: { label: 'Ask to join' } },
    { join: { label: 'Join' }, headcount: '3 members' },
  ])

  expect(await mine.html(outsider)).toContain('not joined a group')
  expect((await outsider.post(groups[0].joinUrl, { back })).location).toBe(back)
  expect(await all.html(outsider)).toContain('Asked')
  expect(titles((await mine.data(singer)).groups)).toEqual(['Choir'])
})

it('shows a profile as it changes, with a way to edit it for its owner alone', async () => {
  const widget = await place(singer, 'profile', { ref: 'user:singer', layer: 'user' })
  expect(await widget.html(visitor)).toContain('no summary yet')
  await singer.post('/settings/profile', { title: 'singer', summary: 'Alto <3', website: 'www.example.org' })
  expect(await widget.data(visitor)).toMatchObject({
    summary: 'Alto <3',
    website_label: 'example.org',
    settings_url: null,
  })
  expect((await singer.get((await widget.data()).settings_url)).status).toBe(200)
})

describe('note', () => {
  it("sanitises its Markdown, and keeps its headings below the frame's", async () => {
    const text =
      '# Top\n## Next\n[x](javascript:run()) <img src="https://example.org/a.png" onerror="run()"><script>run()</script>'
    const { html } = await (await place(admin, 'note', { options: { text } })).data()
    expect(html).toMatch(/<h3.*>Top<\/h3>\s*<h4.*>Next<\/h4>/)
    expect(html).not.toMatch(/<script|onerror|href="javascript/)
  })

  it('folds the end of a long text away in a small slot, between blocks', async () => {
    const [opening, ending] = ['a '.repeat(80).trim(), 'b '.repeat(200).trim()]
    const widget = await place(admin, 'note', {
      slot: 'small',
      options: { text: `${opening}\n\n# Then\n\n- ${ending}` },
    })
    expect(await widget.data()).toMatchObject({
      html: `<p>${opening}</p>`,
      rest: expect.stringMatching(/Then.*<ul>.*<\/ul>$/s),
    })
  })
})

it("gives each zone's time against the viewer's own", async () => {
  time.now = Date.parse('2030-05-08T22:30Z')
  const options = { zones: ['Asia/Kathmandu', 'America/Los_Angeles', 'UTC'], labels: ['Base camp'], hours: 'h23' }
  expect((await (await place(admin, 'clock', { options })).data(visitor)).clocks).toMatchObject([
    { label: 'Base camp', time: '04:15', difference: 'tomorrow · +5.75\u00a0hr', night: true },
    { label: 'Los Angeles', time: '15:30', difference: 'today · -7\u00a0hr', night: false },
    { label: 'UTC', time: '22:30', difference: 'today' },
  ])
})

it('draws a separator as a rule, or as a heading once it has a title', async () => {
  const widget = await place(admin, 'separator')
  expect(await widget.html()).not.toContain('<h2')
  expect(await widget.html()).toContain('<hr>')
  await widget.edit({ op: 'configure', options: { title: 'A & B' } })
  expect((await widget.html()).match(/<h2.*?<\/h2>|<hr>/g)).toEqual(['<h2><bdi>A &amp; B</bdi></h2>'])
})

const SHARED = 'note events members profile activity image checklist separator links poll clock'.split(' ')

it.each([...SHARED, 'groups'])('draws %s in every size', async (name) => {
  for (const slot of ['small', 'wide', 'tall', 'main']) {
    const widget = await place(leader, name, { ...ON_CHOIR, slot })
    const html = await widget.html()
    expect(html).toContain(`data-size="${slot === 'main' ? 'full' : slot}"`)
    expect(html).not.toContain('data-failed')
    await widget.edit({ op: 'remove' })
  }
})

it.each(SHARED)('draws %s once for all members', async (name) => {
  const [other, widget] = [await place(leader, 'separator', ON_CHOIR), await place(leader, name, ON_CHOIR)]
  await widget.html(singer)
  await other.html(hermit)
  const { misses } = site.store.stats()
  expect(await widget.html(hermit)).toContain(widget.id)
  expect(site.store.stats().misses).toBe(misses)
})

it('forgets activity after 180 days', async () => {
  time.now += 179 * 86_400_000
  expect(await pruneActivity(site.store)).toBe(0)
  time.now += 2 * 86_400_000
  expect(await pruneActivity(site.store)).toBeGreaterThan(0)
  expect(await site.store.db.activity.count()).toBe(0)
})
