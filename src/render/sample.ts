import { publicOptions } from '../catalog/options.js'
import type { Definition, Options } from '../catalog/types.js'
import { newId } from '../ids.js'
import type { Size } from '../kit/controller.js'
import type { Locale } from '../language/locale.js'
import { assetsOf } from './assets.js'
import { drawFrame, failedBody, titleOf } from './frame.js'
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
  const { name, sample } = definition
  const options = publicOptions(definition, { ...definition.defaults, ...sample.options })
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
  const { name, sample } = definition
  const owner = { kind: 'group', name: 'sample', title: locale.t('widget.sample_owner'), url: '#' }
  const data = {
    widget: { id: `sample-${newId()}`, title: titleOf(locale, name, definition, options), size, options, owner },
    this_config: options,
    this_path: portal.url.asset(definition.assetsPath),
    t: definition.words(locale.language).messages,
    icon: portal.bundles.icons,
    base: portal.url.base,
    may: { view: true, signedIn: true, member: true, edit: true },
    edit_url: '#',
    ...sample[state],
  }
  return definition.partial(size, options)(data)
}
