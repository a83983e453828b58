import { notFound } from '../../problem.js'
import type { Panel } from './panel.js'
import { add } from './panels/add.js'
import { audience } from './panels/audience.js'
import { builder } from './panels/builder.js'
import { draft } from './panels/draft.js'
import { history } from './panels/history.js'
import { layout } from './panels/layout.js'
import { layerLocks, locks } from './panels/locks.js'
import { settings } from './panels/settings.js'
import { copy, importing } from './panels/transfer.js'
import { tray } from './panels/tray.js'
import { usage } from './panels/usage.js'
import { viewAs } from './panels/view-as.js'
import { why } from './panels/why.js'

const PANELS = new Map<string, Panel>([
  ...Object.entries({ add, audience, builder, copy, draft, history, layout, locks, settings, tray, usage, why }),
  ['import', importing],
  ['layer-locks', layerLocks],
  ['view-as', viewAs],
])

export function panelNamed(name: string): Panel {
  const panel = PANELS.get(name)
  if (!panel) throw notFound()
  return panel
}
