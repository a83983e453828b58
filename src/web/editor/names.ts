import type { ArrangedWidget, Layout, Party, RowKind } from '../../arrangement/types.js'
import { titleOf } from '../../catalog/title.js'
import type { Target } from '../../editing/widgetables.js'
import type { Translate } from '../../language/messages.js'
import type { Values } from '../../problem.js'
import type { Editor } from './editor.js'

const SPOTS: Record<RowKind, string[]> = {
  wide: ['across'],
  'small-small': ['left', 'right'],
  'tall-tall': ['left', 'right'],
  'tall-smalls': ['left', 'upper_right', 'lower_right'],
  'smalls-tall': ['upper_left', 'lower_left', 'right'],
  main: [],
}

export function widgetTitle({ locale, portal }: Editor, { name, options }: ArrangedWidget): string {
  return titleOf(locale, name, portal.catalog.widgets.get(name), options)
}

export function optionLabel({ portal, locale }: Editor, { name }: ArrangedWidget, option: string): string {
  return portal.catalog.widgets.get(name)?.words(locale.language).options[option]?.label ?? option
}

/** A row that was built by hand keeps its slots' names wherever it goes, so those are called by where they stand. */
export function slotLabel(t: Translate, { name: layout, rows }: Layout, name: string): string {
  const index = rows.findIndex(({ slots }) => slots.some((slot) => slot.name === name))
  const row = rows[index]
  const spot = row && SPOTS[row.kind][row.slots.findIndex((slot) => slot.name === name)]
  const known = optional(t, `editor.slot.names.${name}`)
  if (known && !(spot && layout === 'custom')) return known
  return spot ? t(`editor.slot.spots.${spot}`, { row: index + 1 }) : spaced(name)
}

export function layoutLabel(t: Translate, name: string): string {
  return optional(t, `editor.layout.names.${name}`) ?? spaced(name)
}

/** The arguments of a message that says who did something. */
export function who({ viewer, widgetable, groups }: Editor, { level, partyId }: Party): Values {
  const name = [widgetable.owner, ...groups].find(({ id }) => id === partyId)?.title ?? ''
  return { who: level === 'site' ? 'site' : partyId === viewer.user?.id ? 'you' : 'other', name }
}

/** Whom the edits of a layer affect: in a word or two, and in a sentence. */
export function scopeOf({ t, widgetable, groups }: Editor, { layer, group }: Target): { label: string; reach: string } {
  const { kind, owner } = widgetable
  const key = `editor.scope.${layer === 'user' && kind !== 'user' ? 'personal' : `${kind}_${layer}`}`
  const name = groups.find((each) => each.name === group)?.title ?? owner.title
  return { label: t(`${key}.label`, { name }), reach: t(`${key}.reach`, { name }) }
}

export function widgetableTitle({ t, widgetable: { kind, owner } }: Editor): string {
  const isProfile = kind === 'group' || kind === 'user'
  return isProfile && owner.kind !== 'site' ? owner.title : t(`editor.defaults.${kind}.title`)
}

function optional(t: Translate, key: string): string | undefined {
  return t(key) === key ? undefined : t(key)
}

function spaced(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replace(/[_-]/g, ' ')
}
