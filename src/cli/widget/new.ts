import { scaffoldWidget } from '../../catalog/scaffold.js'
import { readSettings } from '../settings.js'
import { shortPath } from './short-path.js'

export function newWidget(name: string, parent: string | undefined): void {
  for (const path of scaffoldWidget(readSettings().folder, name, parent)) console.log(`Wrote ${shortPath(path)}`)
  console.log(`\nWith "mullion serve --dev" running, it is in the gallery now, and at /workbench/${name}.`)
  console.log('Any other server finds it when it is next started.')
}
