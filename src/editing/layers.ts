import type { Layer, Setting, Widget } from '../arrangement/types.js'
import { topic } from '../store/topics.js'
import type { Reader } from '../store/types.js'
import type { Seat } from './seats.js'

/** The three tables read as one. The layer's own row has its layout as `name`, its revision as `rank`, its rows as `options`. */
interface Part {
  part: 'layer' | 'widget' | 'setting'
  id: string
  name: string | null
  slot: string | null
  rank: number | bigint | null
  key: string | null
  folded: number | bigint | null
  hidden: number | bigint | null
  options: string | null
  locks: string | null
  audience: string | null
}

const NOTHING: ReadonlyMap<string, never> = new Map<string, never>()

export function readLayer(reader: Reader, seat: Seat): Promise<Layer> {
  return reader.cached(topic.layer(seat.id), (inner) => loadLayer(inner, seat), weigh)
}

/** One statement, so that it never sees half of an edit. A layer that nobody has written is empty, at revision 0. */
export async function loadLayer(reader: Reader, seat: Seat): Promise<Layer> {
  const { id, level, partyId, personal, addsOnly } = seat
  reader.on(topic.layer(id))
  const parts = await reader.db.$queryRaw<Part[]>`
    SELECT 'setting' AS "part", "widgetId" AS "id", CAST(NULL AS TEXT) AS "name", "slot", "rank", "key",
           CAST("folded" AS INTEGER) AS "folded", CAST("hidden" AS INTEGER) AS "hidden",
           CAST("options" AS TEXT) AS "options", CAST("locks" AS TEXT) AS "locks", CAST(NULL AS TEXT) AS "audience"
    FROM "WidgetSetting" WHERE "layerId" = ${id}
    UNION ALL
    SELECT 'widget', "id", "name", "slot", "rank", "key", CAST("folded" AS INTEGER), NULL,
           CAST("options" AS TEXT), CAST("locks" AS TEXT), CAST("audience" AS TEXT)
    FROM "Widget" WHERE "layerId" = ${id} AND "deletedAt" IS NULL
    UNION ALL
    SELECT 'layer', "id", "layout", NULL, "revision", NULL, NULL, NULL,
           CAST("rows" AS TEXT), CAST("locks" AS TEXT), NULL
    FROM "Layer" WHERE "id" = ${id}`

  const own = parts.find(({ part }) => part === 'layer')
  return {
    id,
    level,
    partyId,
    personal,
    addsOnly,
    revision: Number(own?.rank ?? 0),
    layout: own?.name ?? JSON.parse(own?.options ?? 'null'),
    locks: JSON.parse(own?.locks ?? '[]'),
    widgets: mapOf(parts, 'widget', widgetOf),
    settings: mapOf(parts, 'setting', settingOf),
  }
}

/** The characters of text in a layer's options. */
export function lengthOfOptions({ widgets, settings }: Layer): number {
  let length = 0
  for (const { options = {} } of [...widgets.values(), ...settings.values()]) {
    for (const value of Object.values(options))
      length += (typeof value === 'string' ? value : JSON.stringify(value)).length
  }
  return length
}

function weigh(layer: Layer): number {
  return 700 + 600 * layer.widgets.size + 300 * layer.settings.size + 2 * lengthOfOptions(layer)
}

function mapOf<Value>(parts: Part[], kind: Part['part'], read: (part: Part) => Value): ReadonlyMap<string, Value> {
  const entries = parts.filter(({ part }) => part === kind).map((part) => [part.id, read(part)] as const)
  return entries.length > 0 ? new Map(entries) : NOTHING
}

function widgetOf({ name, slot, rank, key, folded, options, locks, audience }: Part): Widget {
  return {
    name: String(name),
    position: { slot: String(slot), rank: Number(rank), key: String(key) },
    folded: Boolean(folded),
    options: JSON.parse(options ?? '{}'),
    locks: JSON.parse(locks ?? '[]'),
    audience: JSON.parse(audience ?? 'null'),
  }
}

function settingOf({ slot, rank, key, folded, hidden, options, locks }: Part): Setting {
  const setting: Setting = {}
  if (slot !== null && key !== null) setting.position = { slot, rank: Number(rank), key }
  if (folded !== null) setting.folded = Boolean(folded)
  if (hidden) setting.hidden = true
  if (options !== null) setting.options = JSON.parse(options)
  if (locks !== null) setting.locks = JSON.parse(locks)
  return setting
}
