import { readArrangement } from '../../editing/arrangements.js'
import { editableLayers, type Target } from '../../editing/widgetables.js'
import { drawArrangement } from '../../render/arrangement.js'
import type { Scene } from '../../render/scene.js'
import { describePlace } from '../place.js'
import type { PageData } from '../shell.js'

export const WIDGETABLE_VIEW = 'place/widgetable'
const SYMBOLS = { site: 'globe', group: 'users', user: 'user' }

/** What the page of a home, a dashboard or a profile shows. */
export async function widgetablePage(scene: Scene): Promise<PageData> {
  const { portal, reader, viewer, widgetable, locale, site, target } = scene
  const { kind, owner } = widgetable
  const { html, assets } = await drawArrangement(
    scene,
    await readArrangement(reader, portal.catalog, viewer, widgetable, target),
  )
  const isProfile = kind === 'group' || kind === 'user'
  const heading = isProfile
    ? await describePlace(scene, owner, 'profile')
    : { title: locale.t(`shell.section.${kind}`), heading: true }
  const layers = editableLayers(viewer, widgetable).map((layer) => describeLayer(scene, layer))
  return {
    title: kind === 'home' ? site.name : kind === 'dashboard' ? locale.t('shell.section.dashboard') : owner.title,
    place: { ...heading, edit: layers.length === 1 ? { only: layers[0] } : { choices: layers } },
    arrangement: html,
    assets,
  }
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
