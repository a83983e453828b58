import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Logger } from 'pino'
import { seedDemo } from '../demo/seed.js'
import { HOUR_MS } from '../durations.js'
import type { Settings } from '../render/portal.js'
import { closePortal, openPortal } from './open-portal.js'

const HISTORY_MS = 6 * HOUR_MS
const STEP_MS = 90_000

/** Makes the sample site if its folder is missing. It is made beside that folder, so a cut-off run leaves no half site. */
export async function makeDemo(settings: Settings, log: Logger): Promise<void> {
  if (existsSync(settings.folder)) return
  mkdirSync(dirname(settings.folder), { recursive: true })
  const folder = mkdtempSync(`${settings.folder}.`)
  const today = new Date()
  let writes = (): number => 0
  // Each write is a little later than the last, so that the activity reads as a morning's work.
  const clock = (): number => today.getTime() - Math.max(HISTORY_MS - STEP_MS * writes(), 0)
  try {
    const portal = await openPortal({ ...settings, folder }, log, clock)
    writes = () => portal.store.stats().writes
    await seedDemo(portal, today).finally(() => closePortal(portal))
    renameSync(folder, settings.folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
