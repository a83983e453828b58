import { checkCatalog } from '../../catalog/check.js'
import { describeFinding } from '../../catalog/findings.js'
import { loadCatalog, widgetNames } from '../../catalog/load.js'
import { loadBundles } from '../../render/bundles.js'
import { suggest } from '../../text/nearest.js'
import { readSettings } from '../settings.js'
import { shortPath } from './short-path.js'

export async function checkWidgets(names: string[]): Promise<void> {
  const { folder } = readSettings()
  const catalog = await loadCatalog(folder)
  const known = widgetNames(catalog)
  const stranger = names.find((name) => !known.includes(name))
  if (stranger !== undefined) throw new Error(`There is no widget "${stranger}". ${suggest(stranger, known)}`)

  const findings = checkCatalog(folder, catalog, loadBundles().icons, names.length > 0 ? names : undefined)
  for (const finding of findings) console.log(describeFinding({ ...finding, file: shortPath(finding.file) }))
  if (findings.length > 0) throw new Error(`Found ${findings.length} ${findings.length === 1 ? 'fault' : 'faults'}.`)
  console.log(`No faults in ${names.join(', ') || `${known.length} widgets and ${catalog.layouts.size} layouts`}.`)
}
