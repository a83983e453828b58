import { publicOptions } from '../catalog/options.js'
import { titleOf } from '../catalog/title.js'
import { renderOnDemand } from '../content/on-demand.js'
import { pagesInTemplate } from '../content/pages/for-templates.js'
import { explain } from '../language/locale.js'
import { Problem } from '../problem.js'
import { contextFor, describeOwner, describeViewer } from './context.js'
import { type Drawing, drawingFor } from './drawing.js'
import { embeddedWidgets } from './embedded.js'
import { withinTimeout } from './patience.js'
import { type Placement, widgetUrl } from './placement.js'
import type { Drawn, Scene } from './scene.js'
import { maskSecrets } from './secrets.js'

const MOST_EMBEDDING_DEPTH = 3

/** What the widget's `load` returns. */
export async function loadData(drawing: Drawing): Promise<object> {
  const { controller } = drawing.placement.definition
  if (!controller?.load) return {}
  const data = await withinTimeout(controller.load(contextFor(drawing)), drawing.scene.portal.settings.widgetTimeoutMs)
  return maskSecrets(drawing, data ?? {})
}

export async function drawPartial(drawing: Drawing, data: object, depth = 0): Promise<Drawn> {
  const { scene, placement, scope } = drawing
  const { definition, widget, size, may, linked } = placement
  const { portal, locale } = scene
  const actions = Object.keys(definition.controller?.actions ?? {})
  const assets: string[] = []

  const html = await renderOnDemand(definition.partial(size, widget.options), (demand) => ({
    ...describePlacement(scene, placement),
    get current_user() {
      return describeViewer(portal.url, scope.viewer())
    },
    get pages() {
      return pagesInTemplate(scope, demand, linked?.params ?? {})
    },
    get widgets() {
      const draw = (inner: Placement): Promise<Drawn | undefined> => drawWithin(drawing, inner, depth)
      return embeddedWidgets({ scene, owner: placement.owner, placement, draw }, demand, assets)
    },
    t: definition.words(locale.language).messages,
    icon: portal.bundles.icons,
    base: portal.url.base,
    may,
    edit_url: placement.editUrl,
    params: linked?.params ?? {},
    form: linked?.form ?? {},
    actions: Object.fromEntries(
      actions.map((name) => [name, widgetUrl(scene, widget.id, `/actions/${name}`, linked?.params)]),
    ),
    ...data,
  }))
  return { html, assets }
}

/** The names that every partial has, and that the data API answers with too. */
export function describePlacement({ portal, locale }: Scene, { definition, widget, size, owner }: Placement): object {
  const options = publicOptions(definition, widget.options)
  const title = titleOf(locale, widget.name, definition, options)
  return {
    widget: { id: widget.id, title, size, options, owner: describeOwner(portal.url, owner) },
    this_config: options,
    this_path: portal.url.asset(definition.assetsPath),
  }
}

/** Draws an embedded widget as a part of `outer`, which thereby depends on all that the inner one read. */
async function drawWithin(outer: Drawing, placement: Placement, depth: number): Promise<Drawn | undefined> {
  const inner = drawingFor(outer.scene, placement)
  try {
    if (depth >= MOST_EMBEDDING_DEPTH) throw new Error('Widgets are embedded in each other too deeply.')
    if (!placement.definition.cache) outer.scene.reader.until(0)
    return await drawPartial(inner, await loadData(inner), depth + 1)
  } catch (error) {
    describeFailure(inner, error)
    return undefined
  } finally {
    outer.personal ||= inner.personal
    outer.pending ||= inner.pending
  }
}

/** Logs a fault of a widget's, and gives its cause in one line. */
export function describeFailure(drawing: Drawing, error: unknown): string {
  const { portal, locale } = drawing.scene
  const { id, name } = drawing.placement.widget
  const message = error instanceof Problem ? explain(error, locale.t).message : String(error)
  const [cause, stack] = maskSecrets(drawing, [
    message.split('\n')[0] ?? '',
    error instanceof Error ? error.stack : '',
  ] as const)
  portal.log.error({ widget: name, id, stack }, `The widget ${name} failed: ${cause}`)
  return cause.slice(0, 500)
}
