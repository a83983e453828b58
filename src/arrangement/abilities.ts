import { MOST_WIDGETS } from './edits.js'
import { barOn, MISSING_DEFINITION } from './options.js'
import { lockedAgainst, type Resolution, type Resolved } from './resolve.js'
import type { Abilities, Arrangement, Viewpoint, WidgetRules } from './types.js'

/** Says beforehand what `applyEdit` would accept, so that an editor need never offer what is then refused. */
export function layerAbilities(resolution: Resolution, viewpoint: Viewpoint): Arrangement['may'] {
  const { top, suspendedBy, layoutLockedBy } = resolution
  const open = viewpoint.role !== 'reader' && !suspendedBy
  return {
    add: open && top.widgets.size < MOST_WIDGETS,
    layout: open && !top.addsOnly && !layoutLockedBy,
    lock: open && !top.addsOnly && top.level !== 'user',
  }
}

export function widgetAbilities({ top, suspendedBy }: Resolution, viewpoint: Viewpoint, resolved: Resolved): Abilities {
  const own = resolved.holder === top
  const open = viewpoint.role !== 'reader' && !suspendedBy && (own || !top.addsOnly) && !resolved.hiddenBy
  const { definition } = resolved
  return {
    move: open && !lockedAgainst(top, resolved, 'move'),
    remove: open && !lockedAgainst(top, resolved, 'remove'),
    fold: open && !lockedAgainst(top, resolved, 'fold'),
    configure: open && hasOpenOption(resolved, (name) => !barOn(top, resolved, name), viewpoint),
    duplicate: open && top.widgets.size < MOST_WIDGETS && definition !== undefined && mayPlace(definition, viewpoint),
    lock: open && top.level !== 'user',
    audience: open && own && !top.personal,
  }
}

/** A widget that is of no use without an option that only site admins set is theirs alone to place. */
export function mayPlace({ options }: WidgetRules, { siteAdmin }: Pick<Viewpoint, 'siteAdmin'>): boolean {
  if (siteAdmin) return true
  for (const { adminOnly, required } of options.values()) if (adminOnly && required) return false
  return true
}

function hasOpenOption({ definition }: Resolved, isFree: (name: string) => boolean, { siteAdmin }: Viewpoint): boolean {
  for (const [name, { adminOnly }] of (definition ?? MISSING_DEFINITION).options) {
    if ((siteAdmin || !adminOnly) && isFree(name)) return true
  }
  return false
}
