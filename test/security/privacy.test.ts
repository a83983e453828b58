import { afterAll, expect, test } from 'vitest'
import type { Answer } from '../support/client.js'
import { startSite } from '../support/site.js'
import { done } from '../web/accounts/answers.js'
import { crawl, seedsOf } from './crawl.js'
import { isIn, ROLES, type Role } from './roles.js'
import { buildWorld } from './world.js'

const site = await startSite()
afterAll(site.close)
const world = await buildWorld(site)
const { people, labels, widgets } = world

// Those who see most go first, so that every cache is full of what the others must not get.
const insiders = {
  siteAdmin: await crawl(site.url, people.siteAdmin, seedsOf(world)),
  member: await crawl(site.url, people.member, seedsOf(world), /^\/(people\/mei|uploads)/),
}
const readings = [...insiders.siteAdmin, ...insiders.member]
const isPrivate = (answer: Answer): boolean => leaksIn(answer, 'visitor').length > 0
const telling = new Set([
  ...readings.flatMap(([path, answer]) => (isPrivate(answer) ? path : [])),
  ...widgets.flatMap(({ path, audience }) => (audience === 'ANYONE' ? [] : path)),
])

function leaksIn({ text }: Answer, role: Role): string[] {
  // A calendar file folds its long lines.
  const whole = text.replaceAll('\r\n ', '')
  return [...labels].flatMap(([label, audience]) =>
    !isIn(audience, role) && new RegExp(`(?<![A-Z_])${label}`).test(whole) ? label : [],
  )
}

async function leaksTo(who: Role, as: Role, paths: Iterable<string>): Promise<string[]> {
  const leaks: string[] = []
  for (const path of paths) {
    const answer = await people[who].get(path)
    expect(answer.status, path).toBeLessThan(500)
    leaks.push(...leaksIn(answer, as).map((label) => `${label} at ${path}`))
  }
  return leaks
}

test('the crawl finds every text for those who may read it, and nothing else', () => {
  const read = readings.map(([, { text }]) => text).join()
  expect([...labels].filter(([label, audience]) => audience !== 'NOBODY' && !read.includes(label))).toEqual([])
  for (const role of ['siteAdmin', 'member'] as const) {
    expect(
      [...insiders[role]].flatMap(([path, answer]) => leaksIn(answer, role).map((label) => `${label} at ${path}`)),
    ).toEqual([])
  }
})

test.each(['groupAdmin', 'user', 'visitor'] as const)(
  'no page, widget, feed, search or list tells the %s more than they may know',
  async (role) => {
    expect(await leaksTo(role, role, telling)).toEqual([])
  },
)

test('a suspended admin’s token opens nothing', async () => {
  expect(await leaksTo('suspended', 'suspended', seedsOf(world))).toEqual([])
})

test('a picture is shown to exactly those who see what it belongs to', async () => {
  const { store } = site
  const pictures = new Map(world.writings.pictures)
  for (const { id, purpose, subjectId, ownerId } of await store.db.upload.findMany({
    where: { purpose: { not: 'page' } },
  })) {
    const title =
      (await store.db.user.findUnique({ where: { id: ownerId } }))?.displayName ??
      (await store.db.group.findUnique({ where: { id: ownerId } }))?.title
    const audience =
      purpose === 'widget' ? widgets.find((widget) => widget.id === subjectId)?.audience : labels.get(`${title}`)
    pictures.set(id, audience ?? 'ANYONE')
  }
  for (const [id, audience] of pictures) {
    const shown: Role[] = []
    for (const role of ROLES) if ((await people[role].get(`/uploads/${id}/thumbnail`)).status === 200) shown.push(role)
    expect(shown, `a picture for ${audience}`).toEqual(ROLES.filter((role) => isIn(audience, role)))
  }
})

test('someone who is put out of the groups loses what they saw a moment ago', async () => {
  const { groupAdmin, siteAdmin } = people
  await leaksTo('groupAdmin', 'groupAdmin', seedsOf(world))
  for (const group of ['choir', 'board']) {
    done(await siteAdmin.api('PUT', `/groups/${group}/members/shy`, { role: 'admin' }))
    done(await siteAdmin.api('DELETE', `/groups/${group}/members/${groupAdmin.username}`))
  }
  expect(await leaksTo('groupAdmin', 'user', seedsOf(world))).toEqual([])
})
