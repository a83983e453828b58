import { publicOptions } from '../catalog/options.js'
import { Problem } from '../problem.js'
import type { Reader } from '../store/types.js'
import { type Drawing, drawingFor, endOfMinute } from './drawing.js'
import { fingerprint } from './fingerprint.js'
import { describeFailure, drawPartial, loadData } from './partial.js'
import { withinPatience } from './patience.js'
import type { Placement } from './placement.js'
import { sampleBody } from './sample.js'
import type { Scene } from './scene.js'
import { templates } from './templates.js'

/** What goes inside a widget's frame. */
export interface Body {
  html: string
  /** Of the widgets embedded in it. */
  assets: string[]
  /** The page should ask for it again. */
  pending?: boolean
  /** Why there is no HTML. */
  failure?: string
  /** The fingerprint of the one viewer that it is right for, if drawing it read the viewer. */
  onlyFor?: string
}

/** The body, from the cache where it can be, or a placeholder if it keeps the page waiting. */
export async function bodyOf(scene: Scene, placement: Placement): Promise<Body> {
  const { reader, portal, locale } = scene
  if (placement.linked?.form) return drawBody(scene, placement)

  const key = sharedKey(scene, placement)
  const loading = cachedBody(scene, placement, key)
  const body = await (scene.wait ? loading : withinPatience(key, loading, portal.settings.patienceMs))
  if (body) return body

  reader.until(0)
  const html = templates.pending({ loading: locale.t('widget.loading'), reload: locale.t('widget.reload') })
  return { html, assets: [], pending: true }
}

async function cachedBody(scene: Scene, placement: Placement, key: string): Promise<Body> {
  const draw = (reader: Reader): Promise<Body> => drawBody({ ...scene, reader }, placement)
  const weigh = ({ html }: Body): number => 2 * html.length + 200
  const viewer = fingerprint(scene.viewer)
  const shared = await scene.reader.cached(key, draw, weigh)
  return shared.onlyFor && shared.onlyFor !== viewer ? scene.reader.cached(`${key} ${viewer}`, draw, weigh) : shared
}

/** Everything that a drawing may use without marking itself personal or declaring a topic. */
function sharedKey(scene: Scene, { widget, size, owner, standing, may, editUrl, linked }: Placement): string {
  const { portal, site, locale, widgetable, target, wait } = scene
  const rare = linked || target || wait ? JSON.stringify([linked?.params, target, wait]) : ''
  const context = `${portal.catalog.version} ${fingerprint(site)} ${locale.key} ${widgetable.ref} ${fingerprint(owner)}`
  return `body ${widget.id} ${widget.name} ${size} ${fingerprint(widget.options)} ${standing} ${may.edit} ${editUrl} ${context} ${rare}`
}

async function drawBody(scene: Scene, placement: Placement): Promise<Body> {
  const { reader } = scene
  reader.until(placement.definition.cache ? endOfMinute(reader.now()) : 0)
  const drawing = drawingFor(scene, placement)
  const outcome = await attempt(drawing)
  return { ...outcome, pending: drawing.pending, onlyFor: drawing.personal ? fingerprint(scene.viewer) : undefined }
}

async function attempt(drawing: Drawing): Promise<Body> {
  const { scene, placement } = drawing
  const { definition, widget, size, owner } = placement
  try {
    // The default of all profiles is nobody's profile, so there sample data stands in for a group's or a user's.
    if (owner.kind === 'site' && scene.widgetable.ref.endsWith('-default') && !definition.owners.includes('site')) {
      return {
        html: sampleBody(
          scene.portal,
          scene.locale,
          definition,
          size,
          publicOptions(definition, widget.options),
          'full',
        ),
        assets: [],
      }
    }
    return await drawPartial(drawing, await loadData(drawing))
  } catch (error) {
    if (error instanceof Problem && error.code === 'unavailable') scene.reader.until(0)
    return { html: '', assets: [], failure: describeFailure(drawing, error) }
  }
}
