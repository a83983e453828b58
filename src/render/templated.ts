import { standing } from '../accounts/access.js'
import { type Demand, renderOnDemand } from '../content/on-demand.js'
import { pagesInTemplate } from '../content/pages/for-templates.js'
import type { Scope } from '../content/scope.js'
import type { Template } from '../mustache/index.js'
import { bodyOf } from './body.js'
import { describeViewer } from './context.js'
import { endOfMinute, scopeFor } from './drawing.js'
import { embeddedWidgets } from './embedded.js'
import type { Placement } from './placement.js'
import type { Drawn, Scene } from './scene.js'

/** Draws a template that a site may have written, such as its header, with `widgets` and `pages` beside `data`. */
export async function drawTemplate(
  scene: Scene,
  template: Template,
  data: object | ((scope: Scope, demand: Demand) => object),
  params: Record<string, string> = {},
): Promise<Drawn> {
  const { portal, reader, locale, viewer, widgetable } = scene
  const { owner } = widgetable
  const scope = scopeFor(scene, { owner, standing: standing(viewer, owner) })
  const draw = async (placement: Placement): Promise<Drawn | undefined> => {
    const body = await bodyOf(scene, placement)
    return body.failure === undefined ? body : undefined
  }
  const assets: string[] = []
  reader.until(endOfMinute(reader.now()))

  const html = await renderOnDemand(template, (demand) => ({
    t: locale.messages,
    icon: portal.bundles.icons,
    base: portal.url.base,
    current_user: describeViewer(portal.url, viewer),
    pages: pagesInTemplate(scope, demand, params),
    widgets: embeddedWidgets({ scene, owner, draw }, demand, assets),
    ...(typeof data === 'function' ? data(scope, demand) : data),
  }))
  return { html, assets }
}
