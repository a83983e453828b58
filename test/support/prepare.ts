import { findChromium } from './chromium.js'
import { findInitdb } from './postgres.js'

/** Tests run the built command and send the built scripts. A missing program is fetched now, not in a test's time. */
export default async function (): Promise<void> {
  await import('../../scripts/build.js')
  findChromium()
  findInitdb()
}
