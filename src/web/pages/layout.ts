import type { Demand } from '../../content/on-demand.js'
import { DEFAULT_LAYOUT, LAYOUT_NAME } from '../../content/pages/settings.js'
import type { Scope } from '../../content/scope.js'
import { findWidgetable } from '../../editing/widgetables.js'
import type { Drawn } from '../../render/scene.js'
import { drawTemplate } from '../../render/templated.js'
import { sceneFor } from '../scene.js'
import type { Desk } from './desk.js'

/** Draws the first of the layouts in `folder` that exists and works, or else the default one. */
export async function drawLayout(
  { request, portal, actor: { owner, viewer } }: Desk,
  folder: 'pages' | 'pages/index',
  wanted: string[],
  data: (scope: Scope, demand: Demand) => object,
): Promise<Drawn> {
  const widgetable = await findWidgetable(
    portal.store,
    viewer,
    owner.kind === 'site' ? 'home' : `${owner.kind}:${owner.name}`,
  )
  const scene = sceneFor(request, portal, widgetable)
  let failure: unknown
  for (const name of new Set([...wanted.filter((name) => LAYOUT_NAME.test(name)), DEFAULT_LAYOUT])) {
    const template = portal.catalog.template(`${folder}/${name}`)
    try {
      if (template) return await drawTemplate(scene, template, data)
    } catch (error) {
      failure = error
      portal.log.error({ err: error }, `The layout ${folder}/${name}.mustache failed.`)
    }
  }
  throw failure
}
