import { stringify } from 'yaml'
import type { Viewer } from '../../accounts/viewer.js'
import { planOf } from '../../arrangement/layouts.js'
import { compareOrder } from '../../arrangement/positions.js'
import { type Resolved, resolve } from '../../arrangement/resolve.js'
import { byNames } from '../../arrangement/restrict.js'
import { withoutSecrets } from '../../arrangement/secrets.js'
import type { Layer, Options, Setting } from '../../arrangement/types.js'
import type { Catalog } from '../../catalog/types.js'
import type { Reader } from '../../store/types.js'
import { type OpenLayer, openLayer } from '../open-layer.js'
import type { Target, Widgetable } from '../widgetables.js'
import { FORMAT, type LayerFile, type SettingEntry, type WidgetEntry } from './format.js'
import { writeOrder } from './order.js'

/** One layer as YAML, without its secrets. */
export async function exportLayer(
  reader: Reader,
  catalog: Catalog,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
): Promise<{ filename: string; text: string }> {
  const open = await openLayer(reader, catalog, viewer, widgetable, target)
  const name = `${widgetable.ref} ${target.layer} ${open.seat.addsOnly ? target.group : ''}`
  return {
    filename: `${name.trim().replace(/[^\w-]+/g, '-')}.yml`,
    // Quoted as YAML 1.1 needs, so that older tools do not take the text "no" for false.
    text: stringify(fileOf(open), { lineWidth: 0, aliasDuplicateObjects: false, compat: 'yaml-1.1' }),
  }
}

function fileOf({ below, top, rules, viewpoint }: OpenLayer): LayerFile {
  // A layer that a lock has suspended can still be exported whole.
  const unlocked = below.map((layer) => ({ ...layer, locks: [] }))
  const { widgets, slots } = resolve({ below: unlocked, top }, rules, viewpoint)
  const place = ({ slot }: Resolved): number => slots.findIndex(({ name }) => name === slot)
  widgets.sort((a, b) => place(a) - place(b) || compareOrder(a.position, b.position))
  return {
    mullion: FORMAT,
    ...layoutOf(top),
    locks: unlessEmpty(top.locks),
    widgets: widgets.filter(({ holder }) => holder === top).map(widgetEntry),
    settings: unlessEmpty(widgets.flatMap((each) => settingEntry(each, top.settings.get(each.id)) ?? [])),
  }
}

function layoutOf({ layout }: Layer): Pick<LayerFile, 'layout' | 'rows' | 'sidebars'> {
  return Array.isArray(layout) ? planOf(layout) : { layout: layout ?? undefined }
}

function widgetEntry(resolved: Resolved): WidgetEntry {
  const { name, position, folded, options, locks, audience } = resolved.widget
  return {
    name,
    id: resolved.id,
    slot: position.slot,
    order: writeOrder(position),
    folded: folded || undefined,
    options: optionsOf(resolved, options),
    locks: unlessEmpty(locks),
    audience: byNames(audience) ?? undefined,
  }
}

function settingEntry(resolved: Resolved, setting: Setting | undefined): SettingEntry | undefined {
  if (!setting) return undefined
  const { position, folded, hidden, options = {}, locks } = setting
  return {
    name: resolved.widget.name,
    id: resolved.id,
    slot: position?.slot,
    order: position && writeOrder(position),
    folded,
    hidden,
    options: optionsOf(resolved, options),
    locks,
  }
}

/** Sorted, since PostgreSQL keeps JSON keys in an order of its own. */
function optionsOf({ definition }: Resolved, stored: Options): Options | undefined {
  const entries = Object.entries(withoutSecrets(stored, definition)).sort(([a], [b]) => (a < b ? -1 : 1))
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined
}
