import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { PACKAGE_ROOT } from '../../../src/package-root.js'
import { closeBrowser, openPage } from '../../support/browser.js'
import { median, millisecondsOf, report } from './load.js'
import type { Seeded } from './seed.js'
import { serveCounting, serveSite } from './servers.js'

const KINDS = ['note', 'events', 'members', 'groups', 'activity', 'links', 'checklist', 'poll', 'clock', 'page_list']

/** What a page costs as it grows. Two users get enough widgets of their own for pages of 20 and 200. */
export async function measureGrowth(seeded: Seeded): Promise<void> {
  const counting = await serveCounting(seeded)
  const cold = await counting.queriesOf(() => counting.home(1))
  const warm = await counting.queriesOf(() => counting.home(1))
  report("Queries for a warm view; for a user's first", `${warm}; ${cold}`, '0', warm === 0)
  await counting.stop()

  const site = await serveSite(seeded, { MULLION_CACHE_MB: '0' })
  const sizes = [20, 200]
  const change = (size: number, edits: object[]) =>
    site.user(size).api('POST', '/widgetables/home/edits', { layer: 'user', edits })
  for (const size of sizes)
    await change(
      size,
      Array.from({ length: size - 12 }, (_, index) => ({ op: 'add', name: KINDS[index % KINDS.length], slot: 'main' })),
    )
  const times = sizes.map((): number[] => [])
  for (let round = 0; round < 60; round++) {
    for (const [index, size] of sizes.entries()) times[index].push(await millisecondsOf(() => site.home(size, size)))
  }
  const [few, many] = times.map(median)
  report(
    '200 widgets against 20, caches off',
    `${(many / few).toFixed(1)}x (${many.toFixed(1)} against ${few.toFixed(1)} ms)`,
    'within 12x',
    many / few <= 12,
  )
  for (const size of sizes) await change(size, [{ op: 'undo' }])
  await site.stop()
}

export async function measureInBrowser(seeded: Seeded): Promise<void> {
  for (const [name, file, bar] of [
    ['viewing', 'view.js', 10],
    ['editing', 'edit.js', 50],
  ] as const) {
    const kilobytes = gzipSync(readFileSync(join(PACKAGE_ROOT, 'public/built', file))).length / 1000
    report(`JavaScript for ${name}, gzip`, `${kilobytes.toFixed(1)} KB`, `${bar} KB`, kilobytes <= bar)
  }

  const site = await serveSite(seeded)
  let worst = 0
  for (const width of [375, 1440]) {
    for (const path of ['/', '/dashboard', '/groups/choir']) {
      const page = await openPage(site, site.user(2), { viewport: { width, height: 900 } })
      await page.goto(path, { waitUntil: 'networkidle' })
      const shift: number = await page.evaluate(`(() => {
        const observer = new PerformanceObserver(() => {})
        observer.observe({ type: 'layout-shift', buffered: true })
        return observer.takeRecords().reduce((sum, { value }) => sum + value, 0)
      })()`)
      worst = Math.max(worst, shift)
      await page.context().close()
    }
  }
  report('Layout shift, the worst of three pages at two widths', worst.toFixed(4), 'under 0.02', worst < 0.02)
  await closeBrowser()
  await site.stop()
}
