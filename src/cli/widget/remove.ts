import { existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { listFiles } from '../../catalog/files.js'
import { widgetFolders } from '../../catalog/load.js'
import { originOf } from '../../catalog/widget/define.js'
import { countPlaced } from '../../editing/placed.js'
import type { Portal } from '../../render/portal.js'
import { nearest } from '../../text/nearest.js'
import { withPortal } from '../open-portal.js'
import { readSettings } from '../settings.js'
import { shortPath } from './short-path.js'

export async function removeWidget(name: string, confirmed: boolean): Promise<void> {
  const path = ownFolder(readSettings().folder, name)
  console.log(await withPortal((portal) => describeRemoval(portal, name)))
  if (!confirmed && !(await agrees(`Delete ${shortPath(path)}? [y/N] `))) {
    throw new Error('Nothing was removed. Answer "y", or use --yes.')
  }
  rmSync(path, { recursive: true })
  console.log(`Deleted ${shortPath(path)}. A server without --dev keeps what it loaded until it is next started.`)
}

/** Only a name that the folder lists is taken, so that none can lead anywhere else. */
function ownFolder(folder: string, name: string): string {
  const widgets = join(folder, 'widgets')
  const own = existsSync(widgets) ? readdirSync(widgets) : []
  if (own.includes(name)) return join(widgets, name)
  if (widgetFolders(listFiles(folder, [])).has(name)) {
    throw new Error(
      `"${name}" comes with Mullion. To turn it off, put "${name}: false" under "widgets:" in the site's config.yml.`,
    )
  }
  const near = nearest(name, own)
  throw new Error(`The site has no widget "${name}".${near ? ` Did you mean "${near}"?` : ''}`)
}

async function describeRemoval({ store, settings, catalog }: Portal, name: string): Promise<string> {
  const count = await countPlaced(store, name)
  const placed = `"${name}" is placed ${count === 1 ? 'once' : `${count} times`}.`
  const files = widgetFolders(listFiles(settings.folder, [])).get(name)
  if (files && originOf(files) !== 'site') return `${placed} Only the site's own files go: the bundled widget stays.`

  const heirs = [...catalog.widgets.values()].filter((each) => each.extends === name).map((each) => each.name)
  return [
    placed,
    count > 0 && 'The records stay: each shows an error tile until it is removed or the folder is back.',
    heirs.length > 0 && `These extend it, and will break: ${heirs.join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

async function agrees(question: string): Promise<boolean> {
  process.stdout.write(question)
  const lines = createInterface({ input: process.stdin })
  const { value = '' } = await lines[Symbol.asyncIterator]().next()
  lines.close()
  if (!process.stdin.isTTY) process.stdout.write('\n')
  return /^y(es)?$/i.test(value.trim())
}
