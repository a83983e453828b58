import { isSiteAdmin } from '../accounts/access.js'
import { SIZES } from '../arrangement/layouts.js'
import { checkCatalog } from '../catalog/check.js'
import { widgetNames } from '../catalog/load.js'
import type { Definition } from '../catalog/types.js'
import type { Size } from '../kit/controller.js'
import type { Locale } from '../language/locale.js'
import { Problem } from '../problem.js'
import type { Portal } from '../render/portal.js'
import { drawSample } from '../render/sample.js'
import type { Visit } from './scene.js'
import type { PageData } from './shell.js'

const STATES = ['full', 'empty', 'failed'] as const

/** Every widget, the site's own first, with all that `widget check` finds. */
export function describeShelf(visit: Visit): PageData {
  const { catalog, bundles, url } = visit.portal
  const { t, language } = visit.locale
  const widgets = widgetNames(catalog).map((name) => {
    const definition = catalog.widgets.get(name) ?? catalog.disabled.get(name)
    const { title = name, description = '' } = definition?.words(language) ?? {}
    const standing = catalog.disabled.has(name) ? 'disabled' : (definition?.origin ?? 'broken')
    const picture = bundles.icons[definition?.icon ?? 'triangle-alert']
    return {
      name,
      title,
      description,
      picture,
      url: url(`/workbench/${name}`),
      standing,
      tag: t(`catalog.workbench.standing.${standing}`),
    }
  })
  widgets.sort((a, b) => Number(a.standing === 'bundled') - Number(b.standing === 'bundled'))
  return { title: t('catalog.workbench.title'), widgets, faults: describeFaults(visit) }
}

/** One widget in each size, state and theme. `use` chooses one of its snippets. */
export function describeBench(visit: Visit, name: string, use?: string): PageData {
  const { portal, locale } = visit
  const { catalog, url } = portal
  if (!widgetNames(catalog).includes(name)) throw new Problem('not_found', 'widget.missing', { name })
  const faults = describeFaults(visit, [name])
  const found = catalog.widgets.get(name)
  if (!found) return { title: name, name, faults, disabled: catalog.disabled.has(name) }

  const choices = found.options.find((option) => option.name === 'use')?.choices ?? []
  const chosen = choices.find((choice) => choice === use) ?? found.sample.options.use ?? found.defaults.use
  const options = choices.length > 0 ? { ...found.sample.options, use: chosen } : found.sample.options
  const definition = { ...found, sample: { ...found.sample, options } }
  const { title, description } = definition.words(locale.language)
  return {
    title,
    description,
    name,
    faults,
    assets: [name],
    snippets: choices.map((label) => ({
      label,
      href: url(`/workbench/${name}`, { use: label }),
      current: label === chosen,
    })),
    sizes: SIZES.map((size) => describeSize(portal, locale, definition, size)),
  }
}

/** Findings name the server's files, so only site admins read them. */
function describeFaults({ portal, viewer }: Visit, only?: string[]): object | undefined {
  const findings = checkCatalog(portal.settings.folder, portal.catalog, portal.bundles.icons, only)
  return findings.length > 0 ? { findings: isSiteAdmin(viewer) ? findings : [] } : undefined
}

function describeSize(portal: Portal, locale: Locale, definition: Definition, size: Size): object {
  // The main slot takes any widget, with the nearest partial that it has.
  const supported = size === 'full' || definition.sizes.includes(size)
  const themes = (supported ? ['light', 'dark'] : []).map((theme) => ({
    theme,
    samples: STATES.map((state) => ({
      state,
      caption: `${locale.t(`catalog.workbench.state.${state}`)} · ${locale.t(`catalog.workbench.theme.${theme}`)}`,
      html: drawSample(portal, locale, definition, size, state).html,
    })),
  }))
  return { size, themes }
}
