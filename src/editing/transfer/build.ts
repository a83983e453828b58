import { checkLayout } from '../../arrangement/apply.js'
import { type Desk, requireFullSay, type Tools } from '../../arrangement/desk.js'
import { endOf } from '../../arrangement/place.js'
import { type Resolved, resolve } from '../../arrangement/resolve.js'
import { checkLayerLocks } from '../../arrangement/restrict.js'
import type { Layer, Setting, Stack, Widget } from '../../arrangement/types.js'
import { Problem } from '../../problem.js'
import { listingOf, settingFrom, widgetFrom } from './entries.js'
import type { LayerFile, SettingEntry, WidgetEntry } from './format.js'
import { importedId } from './ids.js'
import { positioner } from './order.js'
import { type Fault, faultsIn } from './read.js'

export interface Built {
  /** Of no use unless there are no faults. */
  layer: Layer
  faults: Fault[]
  /** The settings for widgets that are not below this layer. */
  skipped: number
}

interface Site {
  /** On the emptied layer with the file's layout. */
  desk: Desk
  held: Layer
  /** The result of a check, or nothing after noting its faults. */
  attempt<Result>(path: string, check: () => Result): Result | undefined
}

/** The layer that a file describes, to stand in place of the stack's top. `former` is from `formerWidgets`. */
export function buildLayer(stack: Stack, file: LayerFile, tools: Tools, former: ReadonlyMap<string, string>): Built {
  const faults: Fault[] = []
  const attempt: Site['attempt'] = (path, check) => {
    try {
      return check()
    } catch (error) {
      faults.push(...faultsIn(error, path))
      return undefined
    }
  }

  const held = stack.top
  const layout = attempt('', () => layoutFrom(held, file, tools)) ?? null
  const locks = attempt('', () => checkLayerLocks(held, file.locks ?? [])) ?? []
  const top: Layer = { ...held, layout, locks, widgets: new Map(), settings: new Map() }
  const desk = { ...tools, ...resolve({ below: stack.below, top }, tools.rules, tools.viewpoint), stale: false }

  const widgets = widgetsFrom({ desk, held, attempt }, file.widgets ?? [], former)
  const { settings, skipped } = settingsFrom({ desk, held, attempt }, file.settings ?? [])
  return { layer: { ...top, widgets, settings }, faults, skipped }
}

function layoutFrom(held: Layer, { layout, rows, sidebars }: LayerFile, { rules }: Tools): Layer['layout'] {
  if (!layout && !rows && !sidebars) return null
  requireFullSay(held, 'layout')
  if (layout === held.layout && !rows && !sidebars) return layout
  return checkLayout(rules, { layout: layout ?? undefined, rows: rows ?? undefined, sidebars: sidebars ?? undefined })
}

function widgetsFrom(site: Site, entries: WidgetEntry[], former: ReadonlyMap<string, string>): Map<string, Widget> {
  const { desk, held, attempt } = site
  const seen = new Set<string>()
  const idOf = ({ id, name }: WidgetEntry): string => {
    if (!id) return desk.newId()
    return (held.widgets.get(id)?.name ?? former.get(id)) === name ? id : importedId(held.id, { id, name })
  }

  const checked = entries.flatMap((entry, index) => {
    const [id, path] = [idOf(entry), `widgets.${index}`]
    attempt(path, () => requireNew(seen, id))
    const widget = attempt(path, () => widgetFrom(desk, entry, held.widgets.get(id)))
    const listed = attempt(path, () => listingOf(desk, entry, held.widgets.get(id)?.position))
    return widget && listed ? [{ id, widget, ...listed }] : []
  })
  const positionOf = positioner(checked, (slot) => endOf(desk, slot), desk.noise)
  return new Map(checked.map((entry) => [entry.id, { ...entry.widget, position: positionOf(entry) }]))
}

function settingsFrom(site: Site, entries: SettingEntry[]): { settings: Map<string, Setting>; skipped: number } {
  const { desk, held, attempt } = site
  // The export had no word of the widgets that this editor cannot see, so their settings stay.
  const settings = new Map([...held.settings].filter(([id]) => !desk.widgets.some((widget) => widget.id === id)))
  const seen = new Set<string>()
  let skipped = 0

  for (const [index, entry] of entries.entries()) {
    const id = inheritedFor(desk, entry)?.id
    if (!id) {
      skipped++
      continue
    }
    attempt(`settings.${index}`, () => {
      requireFullSay(held, 'id')
      requireNew(seen, id)
      const setting = settingFrom(desk, entry, held.settings.get(id))
      if (entry.slot) {
        const { slot, order } = listingOf(desk, { ...entry, slot: entry.slot }, held.settings.get(id)?.position)
        setting.position = order ? { slot, ...order } : endOf(desk, slot)
      }
      if (Object.keys(setting).length > 0) settings.set(id, setting)
    })
  }
  return { settings, skipped }
}

/** On another site, the widget may have come by an import of the layer below. */
function inheritedFor({ widgets }: Desk, entry: SettingEntry): Resolved | undefined {
  const alike = widgets.filter(({ widget }) => widget.name === entry.name)
  const imported = [...new Set(alike.map(({ holder }) => holder.id))].map((layerId) => importedId(layerId, entry))
  return alike.find(({ id }) => id === entry.id) ?? alike.find(({ id }) => imported.includes(id))
}

function requireNew(seen: Set<string>, id: string): void {
  if (seen.has(id)) throw new Problem('invalid', 'editing.import.id_twice', undefined, { field: 'id' })
  seen.add(id)
}
