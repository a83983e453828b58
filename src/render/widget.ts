import { publicOptions } from '../catalog/options.js'
import type { Size } from '../kit/controller.js'
import { assetsOf } from './assets.js'
import { type Body, bodyOf } from './body.js'
import { digest } from './fingerprint.js'
import { showsFolded } from './fold.js'
import { drawFrame, failedBody, type Tools } from './frame.js'
import { type PlacedWidget, placeIn, widgetUrl } from './placement.js'
import type { Drawn, Scene } from './scene.js'

/** One widget in its frame. It never throws for a fault of the widget's: that makes an error tile. */
export async function drawWidget(
  scene: Scene,
  widget: PlacedWidget & { folded?: boolean; pinned?: boolean },
  size: Size,
  tools?: Tools,
): Promise<Drawn> {
  const { portal, locale, viewer, target, inert } = scene
  const definition = portal.catalog.widgets.get(widget.name)
  const body = definition
    ? await bodyOf(scene, await placeIn(scene, widget, definition, size))
    : missingBody(scene, widget.name)
  const failed = body.failure !== undefined
  const html = failed ? failedBody(portal, locale, viewer.user?.admin ? body.failure : undefined) : body.html
  const assets = [widget.name, ...body.assets]
  const linked = scene.linked?.id === widget.id ? scene.linked : undefined
  const scripted = definition?.script && !failed && !inert

  const live = {
    id: !inert && widget.id,
    url: !inert && widgetUrl(scene, widget.id, '', linked?.params),
    refresh: !inert && definition?.refresh,
    pending: body.pending,
    pinned: widget.pinned,
    group: groupBehind(scene, widget),
    options: scripted && JSON.stringify(publicOptions(definition, widget.options)),
    drawn: scripted && digest(html),
    // Only in edit mode can a widget arrive without a page load, and so without its assets.
    assets: (target || inert) && JSON.stringify(assetsOf(portal, assets)),
    notice: linked?.form?.notice,
    error: linked?.form?.error,
  }
  const framed = { name: widget.name, definition, size, options: widget.options, body: html, failed, live }
  return { html: drawFrame(locale, { ...framed, folded: showsFolded(scene, widget) }, tools), assets }
}

/** A dashboard mixes the widgets of several groups, so each says whose it is. */
function groupBehind({ widgetable, viewer }: Scene, { partyId }: PlacedWidget): string | undefined {
  return widgetable.kind === 'dashboard' ? viewer.groups.find(({ id }) => id === partyId)?.title : undefined
}

function missingBody({ portal, locale }: Scene, name: string): Body {
  const [finding] = portal.catalog.broken.get(name) ?? []
  const failure = finding
    ? `${finding.file}:${finding.line}:${finding.column}: ${finding.reason}`
    : locale.t('widget.missing', { name })
  return { html: '', assets: [], failure }
}
