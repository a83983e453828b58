import type { Site } from '../../support/site.js'
import type { World } from '../world.js'
import { administration, doors, ownSettings } from './accounts.js'
import { events, pages } from './content.js'
import { groups } from './groups.js'
import type { Row } from './row.js'
import { arranging, layer, widgets } from './widgetables.js'

/** Who may do what. Every route of the app has at least one row here. */
export async function permissionTable(site: Site, world: World): Promise<Row[]> {
  const rows = [
    await doors(site),
    await ownSettings(site, world),
    await administration(site),
    groups(),
    widgets(world),
    arranging(world),
  ]
  for (const place of Object.values(world.places)) {
    const all = [...(await layer(place)), ...events(world, place), ...(await pages(site, world, place))]
    // A hidden group is run like any other, so only reading it is tried.
    rows.push(place === world.places.board ? all.filter(([, who]) => who === 'MEMBERS') : all)
  }
  return rows.flat()
}
