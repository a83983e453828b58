import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { OPERATOR } from '../accounts/viewer.js'
import { localeFor } from '../language/locale.js'
import { PACKAGE_ROOT } from '../package-root.js'
import { commit, type Deps } from './commit.js'
import { openLayer } from './open-layer.js'
import { toolsFor } from './tools.js'
import { buildLayer } from './transfer/build.js'
import { readLayerFile } from './transfer/read.js'
import { findWidgetable, SITE_REFS } from './widgetables.js'

/**
 * Gives each of the site's layers that has never been written its widgets from layouts/starter/. A widget that this
 * site has turned off or redefined is left out.
 */
export async function placeStarterWidgets(deps: Deps): Promise<void> {
  for (const ref of SITE_REFS) {
    const widgetable = await findWidgetable(deps.store, OPERATOR, ref)
    const open = await openLayer(deps.store, deps.catalog, OPERATOR, widgetable, { layer: 'site' })
    if (open.top.revision > 0) continue

    const file = readLayerFile(await readFile(join(PACKAGE_ROOT, 'layouts/starter', `${ref}.yml`)), localeFor('en'))
    const { layer } = buildLayer(open, file.value, await toolsFor(deps, open, []), new Map())
    // The request's id makes processes that start together place them once.
    await commit(deps.store, open, {
      kind: 'starter',
      requestId: 'starter',
      apply: ({ top }) => (top.revision === 0 ? layer : top),
    })
  }
}
