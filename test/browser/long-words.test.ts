import { afterAll, expect, it } from 'vitest'
import { siteOwner } from '../../src/accounts/owners.js'
import { createCollection } from '../../src/content/pages/write/collections.js'
import { createPage } from '../../src/content/pages/write/save.js'
import { storeFixedCopy } from '../../src/outside/fixed-copy.js'
import { place } from '../content/placed.js'
import { closeBrowser, openPage, scrollsSideways } from '../support/browser.js'
import { ok } from '../support/ok.js'
import { startSite } from '../support/site.js'

const WORD = 'Donaudampfschifffahrt'.repeat(4)
const site = await startSite({ starter: true })
afterAll(() => closeBrowser().then(site.close))

it('keeps the long names of an author, a collection, a group and a host within a phone', async () => {
  const admin = await site.user('admin', { admin: true, displayName: WORD })
  const actor = { owner: await siteOwner(site.store), viewer: await admin.viewer() }
  await createCollection(site.store, actor, { name: 'news', title: WORD })
  await createPage(site.store, actor, { collection: 'news', body: WORD, metadata: { title: 'First' } })
  await ok(admin.api('POST', '/groups', { name: 'long', title: WORD }))
  const url = `https://${'w'.repeat(60)}.example/data.json`
  await storeFixedCopy(site.store, 'json', url, '{"water":11}')
  await place(admin, 'json', { options: { url, template: '{{water}}' } })

  const page = await openPage(site, admin, { viewport: { width: 320, height: 700 } })
  for (const path of ['/', '/pages', '/pages/news/first', '/groups/long', '/dashboard?edit=group&group=long']) {
    const response = await page.goto(path)
    expect([path, response?.status(), await scrollsSideways(page)]).toEqual([path, 200, false])
  }
})
