import { requireSiteAdmin } from '../../accounts/access.js'
import { widgetsOf } from '../../arrangement/merge.js'
import type { ArrangedWidget } from '../../arrangement/types.js'
import { readArrangement } from '../../editing/arrangements.js'
import { findWidgetable, SITE_REFS } from '../../editing/widgetables.js'
import type { Visit } from '../scene.js'
import { pageUrl } from './addresses.js'
import { mapOf } from './layout-map.js'

const MOST_SYMBOLS = 4

/** The site's four layers, for editor/defaults.mustache. */
export function listDefaults({ portal, reader, viewer, locale }: Visit): Promise<object[]> {
  requireSiteAdmin(viewer)
  const { t } = locale
  const symbolOf = ({ name }: ArrangedWidget): string | undefined =>
    portal.bundles.icons[portal.catalog.widgets.get(name)?.icon ?? 'square']
  const target = { layer: 'site' } as const
  return Promise.all(
    SITE_REFS.map(async (ref) => {
      const widgetable = await findWidgetable(reader, viewer, ref)
      const arrangement = await readArrangement(reader, portal.catalog, viewer, widgetable, target)
      const symbols = new Map(
        arrangement.slots.map(({ name, widgets }) => [name, widgets.slice(0, MOST_SYMBOLS).map(symbolOf)]),
      )
      const heading = t(`editor.defaults.${widgetable.kind}.title`)
      return {
        heading,
        about: t(`editor.defaults.${widgetable.kind}.about`),
        map: mapOf(arrangement.layout.rows, ({ name }) => ({ cellSymbols: symbols.get(name) })),
        holds: t('editor.builder.holds', { count: widgetsOf(arrangement).length }),
        label: t('editor.defaults.edit_named', { name: heading }),
        href: pageUrl({ portal, widgetable, target }),
      }
    }),
  )
}
