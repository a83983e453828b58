import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { CATALOGUE_PAGE, describeCatalogue } from '../../scripts/catalogue/page.js'
import { checkCatalog } from '../../src/catalog/check.js'
import { describeFinding } from '../../src/catalog/findings.js'
import { writeFiles } from '../support/files.js'
import { type Site, startSite, type TestUser } from '../support/site.js'
import { place } from './placing.js'

test('docs/catalogue.md is what "npm run catalogue" writes', async () => {
  expect(readFileSync(CATALOGUE_PAGE, 'utf8')).toBe(await describeCatalogue())
})

describe('the tutorial, built from its own text', () => {
  const tutorial = readFileSync(new URL('../../docs/widgets.md', import.meta.url), 'utf8')
  const blocks = tutorial.matchAll(/^`([\w/.]+)`\n\n```\w+\n(.*?)^```$/gms)
  const files = Object.fromEntries([...blocks].map(([, path, text]) => [path, text]))
  const check = (only?: string[]) => checkCatalog(site.folder, site.portal.catalog, site.portal.bundles.icons, only)
  let site: Site
  let admin: TestUser

  beforeAll(async () => {
    site = await startSite({ files })
    admin = await site.user('amara', { admin: true })
  })
  afterAll(() => site.close())

  test('passes the check', () => {
    expect(Object.keys(files)).toHaveLength(13)
    expect(check().filter(({ file }) => file.startsWith(site.folder))).toEqual([])
  })

  test('draws the sheet, and signs someone up by a plain form', async () => {
    const id = await place(admin, 'signup', { tint: 'c33' })
    const { text } = await admin.get('/')
    expect(text).toContain('8 places left')
    expect(text).toContain('--tint:#cc3333')
    const action = /action="([^"]*\/actions\/join)"/.exec(text)?.[1] ?? ''
    expect(action).toContain(id)
    expect((await admin.post(action, { brings: ' <Cake> ' })).status).toBe(303)
    expect((await site.visitor.get('/')).text).toMatch(/7 places left.*amara.*&lt;Cake&gt;/s)
  })

  test('gives out no more places than there are, and links to the whole list', async () => {
    const id = await place(admin, 'signup', { places: 6 })
    const people = await Promise.all([...'abcdefghi'].map((letter) => site.user(`user_${letter}`)))
    const path = `/widgetables/home/widgets/${id}`
    const answers = await Promise.all(people.map((each) => each.api('POST', `${path}/actions/join`, { brings: '' })))
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 200, 200, 200, 200, 422, 422, 422])
    expect((await admin.api('GET', `${path}/data`)).body.people).toHaveLength(5)
    expect((await admin.api('GET', `${path}/data?show=all`)).body.people).toHaveLength(6)
  })

  test('has the heir, the snippet, the configuration and the footer that it describes', async () => {
    await place(admin, 'carpool')
    await place(admin, 'signup', { use: 'banner', title: 'Picnic' })
    const { text } = await site.visitor.get('/')
    expect(text).toMatch(/Car pool.*4 places left/s)
    expect(text).toMatch(/--tint:#b45309.*Picnic: 8 places left/s)
    expect(text).toMatch(/<footer class="page"><section[^>]*data-name="clock"/)
    expect(site.portal.catalog.widgets.get('events')).toMatchObject({ origin: 'overridden', defaults: { limit: 5 } })
    expect(site.portal.catalog.widgets.has('embed')).toBe(false)
  })

  test('quotes what the check really says of a slip', () => {
    const path = 'widgets/signup/sheet.mustache'
    writeFiles(site.folder, { [path]: files[path].replace('{{brings}}', '{{bring}}') })
    const lines = check(['signup']).map((finding) => describeFinding(finding).replace(site.folder, 'data'))
    expect(lines).toEqual([/^data\/.*\]$/m.exec(tutorial)?.[0]])
  })
})
