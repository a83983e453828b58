// Takes the pictures in docs/images/ from a fresh demo.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { BrowserContextOptions, Page } from 'playwright-core'
import sharp from 'sharp'
import { PACKAGE_ROOT } from '../src/package-root.js'
import { closeBrowser, openPage } from '../test/support/browser.js'
import { startServer } from '../test/support/command.js'

const folder = mkdtempSync(join(tmpdir(), 'mullion-screenshots-'))
const server = await startServer({ MULLION_DATA: join(folder, 'data') }, ['--demo'])
try {
  await save('home', await visit('jonas', '/'))
  await save('editing', await visit('amara', '/?edit=site', { colorScheme: 'dark' }))
} finally {
  await closeBrowser()
  await server.stop()
  rmSync(folder, { recursive: true })
}

async function visit(username: string, path: string, options: BrowserContextOptions = {}): Promise<Page> {
  const page = await openPage(server, undefined, {
    viewport: { width: 1280, height: 900 },
    deviceScaleFactor: 1.5,
    timezoneId: 'Europe/Amsterdam',
    ...options,
  })
  await page.request.post('/login/demo', { form: { username } })
  await page.goto(path, { waitUntil: 'networkidle' })
  return page
}

async function save(name: string, page: Page): Promise<void> {
  await sharp(await page.screenshot())
    .webp({ quality: 88 })
    .toFile(join(PACKAGE_ROOT, 'docs/images', `${name}.webp`))
}
