import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { scaffoldWidget } from '../../src/catalog/scaffold.js'
import { siteFolder, widget } from '../catalog/folder.js'
import { edit, place } from '../catalog/placing.js'
import { closeBrowser, expectAccessible, openPage, scrollsSideways } from '../support/browser.js'
import type { Client } from '../support/client.js'
import { runCommand, startServer } from '../support/command.js'
import { writeFiles } from '../support/files.js'

const folder = siteFolder(
  widget('probe', {
    'definition.yml': 'name: Probe\noptions: [{ name: tint, type: colour, css: --tint }]',
    'default.mustache': `<p>Count {{count}}, page {{page}}</p><a href="{{next}}" data-redraw>Next</a>
      <input aria-label="Draft"><form method="post" action="{{actions.add}}"><button>Add one</button></form>`,
    'controller.js': `import { z } from 'mullion/widget'
      export const load = async ({ state, params, link }) => ({ count: (await state.shared()) ?? 0, page: params.page ?? 1, next: link({ page: 2 }) })
      export const actions = { add: { permission: 'view', input: z.object({}), async run({ state }) { await state.updateShared((n = 0) => n + 1) } } }`,
    'style.css': 'p, h2 { color: var(--tint); & { letter-spacing: 3px } }',
    'templates/word.txt': 'init',
    'client.ts': `export function init(element: HTMLElement, { title }: { title: string }, kit) {
        const calls = (window.calls ??= [])
        calls.push(kit.templates.word + ' ' + title)
        return () => calls.push('stop ' + title)
      }`,
  }),
)
const password = 'correct horse battery'
let server: Awaited<ReturnType<typeof startServer>>
let admin: Client

beforeAll(async () => {
  const env = { MULLION_DATA: folder }
  await runCommand(['user', 'add', 'amara', '--admin', '--password-stdin'], { env, input: password })
  server = await startServer(env, ['--dev'])
  admin = await server.signIn('amara', password)
})
afterAll(async () => {
  await closeBrowser()
  await server.stop()
})

async function visit(path: string): Promise<Page> {
  const page = await openPage(server, admin)
  await page.goto(path)
  return page
}

const calls = (page: Page) => () => page.evaluate('window.calls')
const styleOf = (page: Page, selector: string, property: string) =>
  page.evaluate(`[...document.querySelectorAll('${selector}')].map((each) => getComputedStyle(each).${property})`)

test('two of a kind differ in colour, keep their style to themselves, and are redrawn alone', async () => {
  await edit(admin, { op: 'clear' })
  const first = await place(admin, 'probe', { title: 'A', tint: '#f00' })
  await place(admin, 'probe', { title: 'B', tint: '#00f' })
  await place(admin, 'note', { text: 'Plain' })
  const page = await visit('/')
  await expect.poll(calls(page)).toEqual(['init A', 'init B'])
  expect(await styleOf(page, '[data-name=probe] p', 'color')).toEqual(['rgb(255, 0, 0)', 'rgb(0, 0, 255)'])
  expect(await styleOf(page, '.widget p, .w-probe h2', 'letterSpacing')).toEqual([
    'normal',
    '3px',
    'normal',
    '3px',
    'normal',
  ])

  const frame = page.locator(`[data-widget="${first}"]`)
  await frame.getByLabel('Draft').fill('half a thought')
  await frame.getByText('Add one').press('Enter')
  await frame.getByText('Count 1, page 1').waitFor()
  expect(await page.locator(':focus').textContent()).toBe('Add one')
  await frame.getByText('Next').click()
  await frame.getByText('Count 1, page 2').waitFor()
  expect(await frame.getByLabel('Draft').inputValue()).toBe('half a thought')
  expect(await page.getByText('Count 0, page 1').count()).toBe(1)
  expect(await calls(page)()).toEqual(['init A', 'init B', 'stop A', 'init A', 'stop A', 'init A'])
  await page.close()
})

test('widgets of a kind start in the order of the page when their script arrives late', async () => {
  await edit(admin, { op: 'clear' })
  const titles = [...'ABCDEFGH']
  for (const title of titles) await place(admin, 'probe', { title })
  const page = await visit('/')
  const script = await page.locator('script[data-for=probe]').getAttribute('src')
  await page.route(`**${script}`, (route) => sleep(300).then(() => route.continue()))
  await page.reload()
  await expect.poll(calls(page)).toEqual(titles.map((title) => `init ${title}`))
  await page.close()
})

test('a widget added in edit mode gets its style and script without a page load, and cleans up when it goes', async () => {
  await edit(admin, { op: 'clear' })
  const page = await visit('/?edit=site')
  await page.evaluate('window.calls = []')
  await page.getByRole('link', { name: 'Add widget' }).first().click()
  await page.locator('.edit-offer > button', { hasText: 'Probe' }).click()
  const frame = page.locator('[data-slot] [data-widget][data-name=probe]')
  await frame.getByText('Count 0').waitFor()
  await expect.poll(calls(page)).toEqual(['init '])
  await expect.poll(() => styleOf(page, '[data-widget] .widget-body p', 'letterSpacing')).toEqual(['3px'])
  expect(await page.locator('[data-for=probe]').count()).toBe(2)

  await frame.locator('[popovertarget]').click()
  await frame.getByRole('button', { name: 'Remove' }).click()
  await expect.poll(calls(page)).toEqual(['init ', 'stop '])
  await page.close()
})

test('under --dev a new widget appears, and the open page follows each save, through a mistake and back', async () => {
  scaffoldWidget(folder, 'hello')
  await expect.poll(async () => (await admin.get('/workbench/hello')).status).toBe(200)
  await place(admin, 'hello')
  const page = await visit('/')
  await page.getByRole('button', { name: 'Wave' }).click()
  await page.getByText('1 wave so far').waitFor()

  writeFiles(folder, { 'widgets/hello/default.mustache': '\n{{#waves}}' })
  await page.getByText('default.mustache:2:1').waitFor()
  expect((await admin.get('/workbench/hello')).text).toContain('default.mustache:2:1')
  expect((await server.visitor.get('/workbench/hello')).text).not.toContain('default.mustache')

  writeFiles(folder, {
    'widgets/hello/default.mustache': '{{waves}}',
    'widgets/hello/controller.ts': 'export const load = () => ({ waves: "Mended" })',
  })
  await page.getByText('Mended').waitFor()
  await page.close()
})

test('the workbench shows four sizes, light and dark, full, empty and failed', async () => {
  const page = await visit('/workbench')
  await expectAccessible(page)
  await page.getByRole('link', { name: 'Note', exact: true }).click()
  for (const size of ['small', 'wide', 'tall', 'full']) {
    for (const theme of ['light', 'dark']) {
      const frames = page.locator(`.bench-stage[data-theme=${theme}] .widget[data-size=${size}]`)
      await frames.first().waitFor()
      expect(await frames.allInnerTexts()).toEqual(
        [/workshop is open/, /Nothing has been written/, /not working/].map((text) => expect.stringMatching(text)),
      )
    }
  }
  expect(new Set(await styleOf(page, '.bench-stage .widget', 'backgroundColor')).size).toBe(2)
  await page.setViewportSize({ width: 320, height: 700 })
  expect(await scrollsSideways(page)).toBe(false)
})
