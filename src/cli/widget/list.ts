import { dirname } from 'node:path'
import { type Files, listFiles } from '../../catalog/files.js'
import { loadCatalog, widgetFolders } from '../../catalog/load.js'
import type { Catalog } from '../../catalog/types.js'
import { originOf } from '../../catalog/widget/define.js'
import { readSettings } from '../settings.js'
import { shortPath } from './short-path.js'

export async function listWidgets(): Promise<void> {
  const { folder } = readSettings()
  const catalog = await loadCatalog(folder)
  const widgets = [...widgetFolders(listFiles(folder, []))].map(([name, files]) => describe(catalog, name, files))
  const rows = [['NAME', 'TITLE', 'FROM', 'NOTES'], ...widgets]
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  for (const row of rows)
    console.log(
      row
        .map((cell, column) => cell.padEnd(widthOf(column)))
        .join('  ')
        .trimEnd(),
    )
}

function describe({ widgets, disabled, broken }: Catalog, name: string, files: Files): string[] {
  const definition = widgets.get(name) ?? disabled.get(name)
  const origin = originOf(files)
  const own = [...files].filter(([, { bundled }]) => !bundled).map(([file]) => file)
  const home = files.get('definition.yml')?.path
  const notes = [
    broken.has(name) && 'broken: see "mullion widget check"',
    disabled.has(name) && 'disabled in config.yml',
    definition?.extends && `extends ${definition.extends}`,
    origin === 'overridden' && `the site's own ${own.join(', ')}`,
    origin === 'site' && home && shortPath(dirname(home)),
  ]
  return [name, definition?.words('en').title ?? '', origin, notes.filter(Boolean).join('; ')]
}
