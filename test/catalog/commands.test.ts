import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { scaffoldWidget } from '../../src/catalog/scaffold.js'
import { runCommand } from '../support/command.js'
import { type Site, startSite } from '../support/site.js'
import { siteFolder, widget } from './folder.js'
import { place } from './placing.js'

let site: Site
const mullion = (line: string, input?: string) =>
  runCommand(line.split(' '), { env: { MULLION_DATA: site.folder }, cwd: site.folder, input })

beforeAll(async () => {
  site = await startSite({
    files: {
      ...widget('tides', {
        'style.css': 'p { top: 0 }',
        'default.mustache': '\n {{heigth}}',
        'assets/wave.svg': '<svg/>',
      }),
      ...widget('surf', { 'definition.yml': 'name: Surf\nextends: tides' }),
      ...widget('torn', { 'definition.yml': 'name: [' }),
      'widgets/note/default.mustache': 'mine',
      'config.yml': 'widgets: { image: false }',
    },
    env: { MULLION_ASSET_URL: 'https://static.example.org/m/' },
  })
  const admin = await site.user('amara', { admin: true })
  await place(admin, 'tides')
  await place(admin, 'tides', {}, { ref: 'dashboard', layer: 'user' })
})
afterAll(() => site.close())

test('widget new writes a widget that passes the check', async () => {
  expect(await mullion('widget new good_day')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('widgets/good_day/controller.ts'),
  })
  expect(await mullion('widget check good_day')).toEqual({ code: 0, stdout: 'No faults in good_day.\n', stderr: '' })
})

test.each([
  ['../up', undefined, 'small letters'],
  ['Good Day', undefined, ': good_day.'],
  ['events', undefined, '--extends events'],
  ['tides', undefined, 'There is a widget "tides" already.'],
  ['soon', 'evnts', 'Did you mean "events"?'],
])('widget new refuses %s', (name, parent, reason) => {
  expect(() => scaffoldWidget(site.folder, name, parent)).toThrow(reason)
})

test('widget check prints file:line:column with the fix, and fails', async () => {
  const { code, stdout, stderr } = await mullion('widget check tides torn')
  expect(stdout).toMatch(
    /^widgets\/tides\/default.mustache:2:2: Nothing supplies "heigth". .* \[unknown-name\]\nwidgets\/torn\/definition.yml:1:\d+: .*\n$/,
  )
  expect([code, stderr]).toEqual([1, 'error: Found 2 faults.\n'])
})

test('widget list shows where each comes from', async () => {
  const lines = (await mullion('widget list')).stdout.split('\n').map((line) => line.replace(/ {2,}/g, ' | '))
  expect(lines).toEqual(
    expect.arrayContaining([
      'events | Upcoming events | bundled',
      'image | Picture | bundled | disabled in config.yml',
      "note | Note | overridden | the site's own default.mustache",
      'surf | Surf | site | extends tides; widgets/surf',
      'torn | site | broken: see "mullion widget check"; widgets/torn',
    ]),
  )
})

test('assets export writes every file that a page asks the asset URL for, and no source', async () => {
  const out = siteFolder({ 'earlier.css': '' })
  expect((await runCommand(['assets', 'export', out], { env: { MULLION_DATA: site.folder } })).code).toBe(0)
  const keys = [...(await site.visitor.get('/')).text.matchAll(/https:\/\/static.example.org\/m\/([^"]+)/g)].map(
    ([, key]) => key ?? '',
  )
  expect(keys).toContainEqual(expect.stringContaining('widgets/tides/style-'))
  expect([...keys, 'earlier.css'].filter((key) => !existsSync(join(out, key)))).toEqual([])
  expect(readFileSync(join(out, site.portal.catalog.widgets.get('tides')?.assetsPath ?? '', 'wave.svg'), 'utf8')).toBe(
    '<svg/>',
  )
  expect(existsSync(join(out, 'widgets/tides/definition.yml'))).toBe(false)
})

test('widget remove says how many are placed, asks first, and keeps their records', async () => {
  const declined = await mullion('widget remove tides', '')
  expect(declined.stdout).toMatch(/"tides" is placed 2 times.*will break: surf.*\[y\/N\]/s)
  expect([declined.code, existsSync(join(site.folder, 'widgets/tides'))]).toEqual([1, true])

  expect((await mullion('widget remove tides', 'Y\r\n')).code).toBe(0)
  expect(existsSync(join(site.folder, 'widgets/tides'))).toBe(false)
  expect(await site.store.db.widget.count({ where: { name: 'tides', deletedAt: null } })).toBe(2)
})

test.each([
  ['events', 'config.yml'],
  ['..', 'The site has no widget ".."'],
])('widget remove refuses %s', async (name, reason) => {
  expect(await mullion(`widget remove ${name} --yes`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(reason),
  })
})
