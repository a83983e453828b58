import { expect, it } from 'vitest'
import { startSite } from '../support/site.js'

const KINDS = [
  'note',
  'events',
  'members',
  'groups',
  'activity',
  'links',
  'checklist',
  'poll',
  'image',
  'clock',
  'page_list',
  'tags',
]

async function queriesOfColdView(widgets: number): Promise<number> {
  const site = await startSite({ clock: () => Date.parse('2030-05-01T10:00:20Z') })
  try {
    const admin = await site.user('admin', { admin: true })
    const edits = Array.from({ length: widgets }, (_, index) => ({
      op: 'add',
      name: KINDS[index % KINDS.length],
      slot: 'main',
    }))
    expect((await admin.api('POST', '/widgetables/home/edits', { layer: 'site', edits })).status).toBe(200)
    const member = await site.user('member')
    await site.store.write(async (writer) => writer.touchEverything())

    const before = site.store.stats().queries
    const { text } = await member.get('/')
    expect([text.match(/data-widget=/g)?.length, text.includes('data-failed')]).toEqual([widgets, false])
    return site.store.stats().queries - before
  } finally {
    await site.close()
  }
}

it('makes no more queries for a cold view of 60 widgets than for 12 of the same kinds', async () => {
  const few = await queriesOfColdView(12)
  expect(few).toBeGreaterThan(0)
  expect(await queriesOfColdView(60)).toBe(few)
})
