import { isDeepStrictEqual } from 'node:util'
import type { Layer, Options, Setting, Widget } from './types.js'

/** One field of a layer: its own, or that of a widget it holds, or that of its setting for a widget from below. */
export interface Place {
  on: 'layer' | 'widget' | 'setting'
  /** The widget's id; empty on the layer. */
  id: string
  /** A property's name, `option:NAME`, or `WHOLE` for a widget's coming and going. */
  field: string
}

/** What an edit comes down to: plain JSON that can be stored, applied and inverted. Null stands for absent. */
export interface Change extends Place {
  from: unknown
  to: unknown
}

export const WHOLE = 'whole'
export const OPTION = 'option:'

/** The changes that turn one layer into the other. */
export function diff(before: Layer, after: Layer): Change[] {
  const places: Place[] = ['layout', 'locks'].map((field) => ({ on: 'layer', id: '', field }))
  for (const id of idsThatDiffer(before.widgets, after.widgets)) {
    const [old, now] = [before.widgets.get(id), after.widgets.get(id)]
    for (const field of old && now ? fieldsOf(old, now) : [WHOLE]) places.push({ on: 'widget', id, field })
  }
  for (const id of idsThatDiffer(before.settings, after.settings)) {
    const fields = fieldsOf(before.settings.get(id), after.settings.get(id))
    for (const field of fields) places.push({ on: 'setting', id, field })
  }
  return places
    .map((place) => ({ ...place, from: valueAt(before, place), to: valueAt(after, place) }))
    .filter(({ from, to }) => !isDeepStrictEqual(from, to))
}

export function invert(changes: readonly Change[]): Change[] {
  return changes.map((change) => ({ ...change, from: change.to, to: change.from })).reverse()
}

/** Sets each place whatever it held. A field of a widget that is gone is passed over. */
export function applyChanges(layer: Layer, changes: readonly Omit<Change, 'from'>[]): Layer {
  const [widgets, settings] = [new Map(layer.widgets), new Map(layer.settings)]
  let result: Layer = { ...layer, widgets, settings }
  for (const { on, id, field, to } of changes) {
    if (on === 'layer') {
      result = { ...result, [field]: to }
    } else if (on === 'setting') {
      const setting = withField(settings.get(id) ?? {}, field, to)
      if (fieldsOf(setting).length > 0) settings.set(id, setting)
      else settings.delete(id)
    } else if (field === WHOLE) {
      if (to) widgets.set(id, to as Widget)
      else widgets.delete(id)
    } else {
      const widget = widgets.get(id)
      if (widget) widgets.set(id, { audience: null, options: {}, ...withField(widget, field, to) } as Widget)
    }
  }
  return result
}

/** The changes that would overwrite something other than what they were made on. */
export function overtaken(layer: Layer, changes: readonly Change[]): Change[] {
  return changes.filter((change) => {
    if (isOrphan(layer, change)) return true
    const current = valueAt(layer, change)
    return !isDeepStrictEqual(current, change.from) && !isDeepStrictEqual(current, change.to)
  })
}

/** Whether it is a field of a widget that the layer no longer holds. */
export function isOrphan(layer: Layer, { on, id, field }: Place): boolean {
  return on === 'widget' && field !== WHOLE && !layer.widgets.has(id)
}

function valueAt(layer: Layer, { on, id, field }: Place): unknown {
  if (on === 'layer') return ownValue(layer, field)
  const entry = on === 'widget' ? layer.widgets.get(id) : layer.settings.get(id)
  if (field === WHOLE) return entry ?? null
  const option = optionOf(field)
  return option === undefined ? ownValue(entry, field) : ownValue(entry?.options, option)
}

/** Where a layer keeps a field of a widget: on the widget if it holds it, else in a setting. */
export function placeIn(layer: Layer, id: string, field: string): Place {
  return { on: layer.widgets.has(id) ? 'widget' : 'setting', id, field }
}

export function keyOf({ on, id, field }: Place): string {
  return `${on} ${id} ${field}`
}

/** The NAME of `option:NAME`. */
export function optionOf(field: string): string | undefined {
  return field.startsWith(OPTION) ? field.slice(OPTION.length) : undefined
}

/** The fields that any of these holds, each option apart. */
export function fieldsOf(...entries: (Widget | Setting | undefined)[]): string[] {
  const fields = new Set<string>()
  for (const entry of entries) {
    for (const field of Object.keys(entry ?? {})) if (field !== 'options') fields.add(field)
    for (const option of Object.keys(entry?.options ?? {})) fields.add(OPTION + option)
  }
  return [...fields]
}

function idsThatDiffer(before: ReadonlyMap<string, unknown>, after: ReadonlyMap<string, unknown>): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter((id) => before.get(id) !== after.get(id))
}

function ownValue(record: object | undefined, key: string): unknown {
  return record && Object.hasOwn(record, key) ? (record as Options)[key] : null
}

function withField(entry: Widget | Setting, field: string, value: unknown): Setting {
  const option = optionOf(field)
  if (option === undefined) return withKey(entry, field, value)
  const options = withKey(entry.options ?? {}, option, value)
  return withKey(entry, 'options', Object.keys(options).length > 0 ? options : null)
}

function withKey(record: object, key: string, value: unknown): Options {
  const { [key]: _, ...rest } = record as Options
  return value === null ? rest : { ...record, [key]: value }
}
