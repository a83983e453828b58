import { editableLayers, type Target } from '../../editing/widgetables.js'
import type { Scene } from '../../render/scene.js'

const SYMBOLS = { site: 'globe', group: 'users', user: 'user' }

/** A plain button for one's own only layer. Anything else is a menu, whose items say whom an edit reaches. */
export function describeEditButton(scene: Scene): object {
  const layers = editableLayers(scene.viewer, scene.widgetable)
  const choices = layers.flatMap((target) => [
    describeLayer(scene, target),
    ...(target.layer === 'group' ? membersDashboards(scene) : []),
  ])
  return choices.length === 1 && layers[0]?.layer !== 'site' ? { only: choices[0] } : { choices }
}

function describeLayer({ portal, viewer, widgetable, locale }: Scene, { layer, group }: Target): object {
  const words = `shell.edit.${widgetable.kind}.${layer}`
  const title = viewer.groups.find(({ name }) => name === group)?.title ?? ''
  return {
    url: portal.url(widgetable.path, { edit: layer, group }),
    symbol: portal.bundles.icons[SYMBOLS[layer]],
    label: locale.t(`${words}.label`, { title }),
    hint: locale.t(`${words}.hint`),
  }
}

/** On a group's profile, the way to that group's layer of the dashboard. */
function membersDashboards({ portal, widgetable: { kind, owner }, locale }: Scene): object[] {
  if (kind !== 'group') return []
  const url = portal.url('/dashboard', { edit: 'group', group: owner.name })
  const [label, hint] = [locale.t('shell.edit.members.label'), locale.t('shell.edit.members.hint')]
  return [{ url, symbol: portal.bundles.icons['layout-dashboard'], label, hint }]
}
