// A restore replaces both the database and files, which no one transaction covers. So the files are staged first, the
// transaction leaves a mark, and whoever finds the staged files with their mark moves them into place.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { newId } from '../ids.js'
import { encodeTouched, type Session } from './driver.js'

const STAGING = '.restoring'
const planSchema = z.object({ mark: z.string(), replaces: z.array(z.string()), keepIn: z.string() })

export interface Staging {
  /** Where to write the new files. */
  folder: string
  /** Within the restore's transaction, once the files are on disk. */
  mark(session: Session): Promise<void>
  discard(): void
}

/** What the site's folder holds under the names in `replaces` will be moved to its folder `keepIn`. */
export function stageFiles(site: string, replaces: string[], keepIn: string): Staging {
  const staging = join(site, STAGING)
  const discard = (): void => rmSync(staging, { recursive: true, force: true })
  discard()
  mkdirSync(join(staging, 'new'), { recursive: true })
  return {
    folder: join(staging, 'new'),
    discard,
    async mark(session) {
      const mark = newId()
      writeFileSync(join(staging, 'plan.partial'), JSON.stringify({ mark, replaces, keepIn }), { flush: true })
      renameSync(join(staging, 'plan.partial'), join(staging, 'plan'))
      const change = [mark, encodeTouched('everything'), new Date().toISOString()]
      await session.query('INSERT INTO "Change" (origin, topics, at) VALUES (?, ?, ?)', change)
    },
  }
}

/** Does nothing unless a restore has committed and its files still wait. It can be cut off and run again. */
export async function finishRestore(session: Session, site: string): Promise<void> {
  const staging = join(site, STAGING)
  const planFile = join(staging, 'plan')
  if (!existsSync(planFile)) return
  await session.exclusively(async () => {
    if (!existsSync(planFile) || !(await session.tables()).includes('Change')) return
    const { mark, replaces, keepIn } = planSchema.parse(JSON.parse(readFileSync(planFile, 'utf8')))
    if ((await session.query('SELECT id FROM "Change" WHERE origin = ?', [mark])).length === 0) return

    const ready = join(staging, 'ready')
    if (!existsSync(ready)) {
      for (const name of replaces.filter((name) => existsSync(join(site, name)))) {
        mkdirSync(join(site, keepIn), { recursive: true })
        renameSync(join(site, name), join(site, keepIn, name))
      }
      renameSync(join(staging, 'new'), ready)
    }
    for (const name of readdirSync(ready)) renameSync(join(ready, name), join(site, name))
    rmSync(planFile)
    rmSync(staging, { recursive: true })
  })
}
