import { AxeBuilder } from '@axe-core/playwright'
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core'
import { findChromium } from './chromium.js'

let launched: Promise<Browser> | undefined

/** A tab in a browser profile of its own, signed in as `person`. Call `closeBrowser` when all are done. */
export async function openPage(
  site: { url: string },
  person?: { secret?: string },
  options: BrowserContextOptions = {},
): Promise<Page> {
  launched ??= chromium.launch({ ...findChromium(), args: ['--disable-gpu'] })
  const context = await (await launched).newContext({
    baseURL: `${site.url}/`,
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
    timezoneId: 'UTC',
    reducedMotion: 'reduce',
    ...options,
  })
  context.setDefaultTimeout(20_000)
  if (person?.secret) await context.addCookies([{ name: 'mullion', value: person.secret, url: site.url }])
  return context.newPage()
}

export async function closeBrowser(): Promise<void> {
  const browser = await launched
  launched = undefined
  await browser?.close()
}

/** Throws if axe finds a violation of WCAG 2.2 AA on the page as it stands. */
export async function expectAccessible(page: Page, within = 'html'): Promise<void> {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .include(within)
    .options({ resultTypes: ['violations'] })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .analyze()
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
  )
  if (found.length > 0) throw new Error(`${page.url()} is not accessible:\n${found.slice(0, 10).join('\n')}`)
}

export function scrollsSideways(page: Page): Promise<boolean> {
  return page.evaluate('document.documentElement.scrollWidth > document.documentElement.clientWidth')
}
