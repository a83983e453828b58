import { afterAll, expect, it } from 'vitest'
import { siteOwner } from '../../src/accounts/owners.js'
import { createCollection } from '../../src/content/pages/write/collections.js'
import { createPage } from '../../src/content/pages/write/save.js'
import { ok } from '../support/ok.js'
import { startSite } from '../support/site.js'

const site = await startSite()
afterAll(site.close)

it("gives a page's front matter only to those who may edit it", async () => {
  const [admin, member] = [await site.user('amara', { admin: true }), await site.user('mei')]
  const actor = { viewer: await admin.viewer(), owner: await siteOwner(site.store) }
  await createCollection(site.store, actor, { name: 'posts' })
  const metadata = { title: 'Hello', comments: [{ author_email: 'kim@example.org' }] }
  await createPage(site.store, actor, { collection: 'posts', metadata, body: 'Text' })

  const listed = await Promise.all([admin, member, site.visitor].map((who) => ok(who.api('GET', '/pages'))))
  expect(listed.map(({ pages }) => [pages[0].title, pages[0].metadata])).toEqual([
    ['Hello', metadata],
    ['Hello', undefined],
    ['Hello', undefined],
  ])
})
