import type { Portal } from './portal.js'
import { templates } from './templates.js'

export interface WidgetAssets {
  name: string
  style: string | undefined
  script: string | undefined
}

/** One tag for each style and script, however often its definition is named. */
export function assetTags(portal: Portal, names: readonly string[]): string {
  return templates.assets({ assets: assetsOf(portal, names) })
}

export function assetsOf({ catalog, url }: Portal, names: readonly string[]): WidgetAssets[] {
  return [...new Set(names)].sort().flatMap((name) => {
    const { style, script } = catalog.widgets.get(name) ?? {}
    return style || script ? [{ name, style: style && url.asset(style), script: script && url.asset(script) }] : []
  })
}
