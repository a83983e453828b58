import { type Change, optionOf, WHOLE } from '../arrangement/changes.js'
import { widgetsOf } from '../arrangement/merge.js'
import type { Audience, Options, Position, Widget } from '../arrangement/types.js'
import { titleOf } from '../catalog/title.js'
import type { Catalog } from '../catalog/types.js'
import type { Locale } from '../language/locale.js'
import type { Values } from '../problem.js'
import { batchesOf } from '../store/batches.js'
import type { Reader } from '../store/types.js'
import { arrangementOf, type OpenLayer } from './open-layer.js'

export type Speaker = Pick<Locale, 't' | 'language'>

/** Enough of a widget to name it and its options. */
type Named = Pick<Widget, 'name' | 'options'>

export interface Wording extends Speaker {
  catalog: Catalog
  /** Only those that the reader may see. Any other is just "a widget". */
  widgets: ReadonlyMap<string, Named>
}

/** What is needed to put these changes into words for this editor, the layer's deleted widgets included. */
export async function wordingFor(
  reader: Reader,
  open: OpenLayer,
  changes: readonly Change[],
  { t, language }: Speaker,
): Promise<Wording> {
  const widgets = new Map<string, Named>(widgetsOf(arrangementOf(open)).map((widget) => [widget.id, widget]))
  for (const { id, field, from, to } of changes) {
    if (field === WHOLE && !widgets.has(id)) widgets.set(id, (to ?? from) as Widget)
  }
  const deleted = new Set(changes.filter(({ on, id }) => on === 'widget' && !widgets.has(id)).map(({ id }) => id))
  for (const batch of batchesOf([...deleted])) {
    const rows = await reader.db.widget.findMany({ where: { id: { in: batch }, layerId: open.seat.id } })
    for (const { id, name, options } of rows) widgets.set(id, { name, options: options as Options })
  }
  return { t, language, catalog: open.catalog, widgets }
}

/** A sentence for each change, with one for all the options of a widget. No option's value is ever quoted. */
export function inWords(wording: Wording, changes: readonly Change[]): string[] {
  const options = new Map<string, string[]>()
  const lines: string[] = []
  for (const change of changes) {
    const option = optionOf(change.field)
    if (option) options.set(change.id, [...(options.get(change.id) ?? []), option])
    else lines.push(say(wording, change.id, ...(change.on === 'layer' ? ofLayer : ofWidget)(wording, change)))
  }
  for (const [id, names] of options) {
    const labels = names.map((name) => optionLabel(wording, id, name))
    lines.push(say(wording, id, 'configured', { options: listOf(wording, labels) }))
  }
  return lines
}

/** A widget's title in quotation marks. */
export function mention({ t, catalog, language, widgets }: Wording, id: string): string {
  const widget = widgets.get(id)
  if (!widget) return t('editing.some_widget')
  const { name, options } = widget
  return t('editing.quoted', { text: titleOf({ language }, name, catalog.widgets.get(name), options) })
}

function optionLabel({ t, catalog, language, widgets }: Wording, id: string, option: string): string {
  const words = catalog.widgets.get(widgets.get(id)?.name ?? '')?.words(language)
  return t('editing.quoted', { text: words?.options[option]?.label ?? option })
}

type Sentence = [key: string, values?: Values]

function say(wording: Wording, id: string, ...[key, values]: Sentence): string {
  return wording.t(`editing.did.${key}`, { widget: mention(wording, id), ...values })
}

function ofLayer(wording: Wording, { field, to }: Change): Sentence {
  if (field === 'locks')
    return [`locked_${['all', 'layout'].find((lock) => (to as string[]).includes(lock)) ?? 'nothing'}`]
  if (typeof to === 'string') return ['chose_layout', { layout: labelOf(wording, 'layout', to) }]
  return [to ? 'built_layout' : 'reset_layout']
}

function ofWidget(wording: Wording, { id, field, from, to }: Change): Sentence {
  switch (field) {
    case WHOLE:
      return [to ? 'added' : 'removed']
    case 'position': {
      if (!to) return ['reset_position']
      const { slot } = to as Position
      return [
        slot === (from as Position | null)?.slot ? 'reordered' : 'moved',
        { slot: labelOf(wording, 'slot', slot) },
      ]
    }
    case 'folded':
      return [to === null ? 'reset_fold' : to ? 'folded' : 'unfolded']
    case 'hidden':
      return [to ? 'closed' : 'restored']
    case 'audience':
      return ofAudience(wording, to as Audience)
    default: {
      const locks = ((to ?? []) as string[]).map((lock) => lockLabel(wording, id, lock))
      return locks.length > 0 ? ['locked', { locks: listOf(wording, locks) }] : ['unlocked']
    }
  }
}

function ofAudience(wording: Wording, audience: Audience): Sentence {
  if (audience === null || audience === 'signed_in') return [`shown_to_${audience ?? 'all'}`]
  const names = audience.groups.map(({ name }) => name)
  return ['shown_to_groups', { groups: listOf(wording, names) }]
}

/** As the layout picker calls it. A site's own layouts and slots go by their names. */
function labelOf({ t }: Speaker, kind: 'layout' | 'slot', name: string): string {
  const key = `editor.${kind}.names.${name}`
  return t(key) === key ? name.replaceAll('_', ' ') : t(key)
}

function lockLabel(wording: Wording, id: string, lock: string): string {
  const option = optionOf(lock)
  return option ? optionLabel(wording, id, option) : wording.t(`editing.lock.${lock}`)
}

export function listOf({ language }: Speaker, items: string[]): string {
  return new Intl.ListFormat(language).format(items)
}
