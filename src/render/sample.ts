import { sampleOptions, sampleView } from '../catalog/sample-view.js'
import type { Definition, Options } from '../catalog/types.js'
import type { Size } from '../kit/controller.js'
import type { Locale } from '../language/locale.js'
import { assetsOf } from './assets.js'
import { drawFrame, failedBody } from './frame.js'
import type { Portal } from './portal.js'
import type { Drawn } from './scene.js'

/** A widget drawn from its sample.yml, without running its code: for the gallery and the workbench. */
export function drawSample(
  portal: Portal,
  locale: Locale,
  definition: Definition,
  size: Size,
  state: 'full' | 'empty' | 'failed',
): Drawn {
  const { name } = definition
  const options = sampleOptions(definition)
  const frame = (body: string, failed: boolean): Drawn => {
    const live = { assets: JSON.stringify(assetsOf(portal, [name])) }
    return { html: drawFrame(locale, { name, definition, size, options, body, failed, live }), assets: [name] }
  }
  if (state === 'failed') return frame(failedBody(portal, locale, undefined), true)

  try {
    return frame(sampleBody(portal, locale, definition, size, options, state), false)
  } catch (error) {
    return frame(failedBody(portal, locale, portal.settings.dev ? String(error) : undefined), true)
  }
}

export function sampleBody(
  portal: Portal,
  locale: Locale,
  definition: Definition,
  size: Size,
  options: Options,
  state: 'full' | 'empty',
): string {
  const stage = {
    locale,
    icons: portal.bundles.icons,
    base: portal.url.base,
    path: portal.url.asset(definition.assetsPath),
  }
  return definition.partial(
    size,
    options,
  )({ ...sampleView(definition, size, options, stage), ...definition.sample[state] })
}
