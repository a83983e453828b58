import { readArrangement } from '../../editing/arrangements.js'
import { drawArrangement } from '../../render/arrangement.js'
import type { Scene } from '../../render/scene.js'
import { describePlace } from '../place.js'
import type { PageData } from '../shell.js'
import { describeEditButton } from './edit-button.js'

export const WIDGETABLE_VIEW = 'place/widgetable'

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
  return {
    title: kind === 'home' ? site.name : kind === 'dashboard' ? locale.t('shell.section.dashboard') : owner.title,
    place: { ...heading, edit: describeEditButton(scene) },
    arrangement: html,
    assets,
  }
}
