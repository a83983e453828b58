import { afterAll, expect, it } from 'vitest'
import { ok } from '../support/ok.js'
import { startSite } from '../support/site.js'

const site = await startSite()
afterAll(site.close)
for (const [index, displayName] of ['Zoe', 'Émile', 'José', 'Søren Łuk', 'مُحَمَّد'].entries()) {
  await site.user(`u${index}`, { displayName })
}

it.each([
  ['', 'Émile, José, Søren Łuk, Zoe, مُحَمَّد'],
  ['jose', 'José'],
  ['ÉMI', 'Émile'],
  ['soren luk', 'Søren Łuk'],
  ['محمد', 'مُحَمَّد'],
])('finds and sorts people by %j whatever their accents', async (q, names) => {
  const { users } = await ok(site.visitor.api('GET', `/users?${new URLSearchParams({ q })}`))
  expect(users.map(({ title }: { title: string }) => title).join(', ')).toBe(names)
})
