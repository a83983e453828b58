import type { Edit } from '../../arrangement/edits.js'
import type { Arrangement } from '../../arrangement/types.js'
import { asValue, panelUrl } from './addresses.js'
import type { Editor, ExplainedWidget } from './editor.js'
import { mapOf } from './layout-map.js'
import { slotLabel } from './names.js'

type ArrangedSlot = Arrangement['slots'][number]

/** For editor/item.mustache: a button that submits an edit or posts to an address, a link to a `panel`, or a plain link. */
export interface Item {
  label: string
  symbol?: string
  submits?: string
  posts?: string
  panel?: string
  link?: string
  download?: boolean
  danger?: boolean
}

/** A widget's menu holds all that the server would accept for it, and nothing else. */
export function menuOf(editor: Editor, widget: ExplainedWidget, slot: ArrangedSlot): object {
  const { id, may, own, folded, changed, why } = widget
  const edit = (key: string, icon: string, value: Edit): Item => ({
    label: editor.t(`editor.menu.${key}`),
    symbol: editor.icons[icon],
    submits: asValue(value),
  })
  const panel = (name: string, icon: string): Item => ({
    label: editor.t(`editor.menu.${name}`),
    symbol: editor.icons[icon],
    panel: panelUrl(editor, name, { widget: id }),
  })
  const move = (key: string, icon: string, after: string | null | undefined): Item | false =>
    may.move && after !== undefined && edit(key, icon, { op: 'move', id, slot: slot.name, after })

  const { up, down } = stepsOf(widget, slot)
  const steps = offered(move('up', 'arrow-up', up), move('down', 'arrow-down', down))
  const places = may.move && why.slots.length > 1 && placesFor(editor, widget, slot)
  return {
    moves: (places || steps.length > 0) && { steps, places },
    sections: sectionsOf(
      [
        may.configure && panel('settings', 'settings-2'),
        may.fold &&
          edit(folded ? 'unfold' : 'fold', folded ? 'chevrons-up-down' : 'chevrons-down-up', {
            op: 'fold',
            id,
            folded: !folded,
          }),
        may.duplicate && edit('duplicate', 'copy', { op: 'duplicate', id }),
      ],
      [
        may.lock && (may.move || why.ownLocks.includes('move')) && pinItem(editor, widget),
        may.lock && panel('locks', 'lock'),
        may.audience && panel('audience', 'users'),
      ],
      [
        panel('why', 'info'),
        changed.length > 0 && !editor.arrangement.lockedBy.all && edit('reset', 'rotate-ccw', { op: 'reset', id }),
        may.remove && { ...edit(own ? 'remove' : 'close', own ? 'trash-2' : 'x', { op: 'remove', id }), danger: own },
      ],
    ),
  }
}

/** It goes the way of the locks' dialog, which changes one lock and leaves the others as they are by then. */
function pinItem(editor: Editor, { id, why }: ExplainedWidget): Item {
  const pins = why.ownLocks.includes('move')
  return {
    label: editor.t(pins ? 'editor.menu.unpin' : 'editor.menu.pin'),
    symbol: editor.icons[pins ? 'pin-off' : 'pin'],
    posts: panelUrl(editor, 'locks/save', { widget: id, [pins ? 'held' : 'locks']: 'move' }),
  }
}

/** Groups of items with a line between them. */
export function sectionsOf(...sections: (Item | false)[][]): { items: Item[] }[] {
  return sections.map((items) => ({ items: offered(...items) })).filter(({ items }) => items.length > 0)
}

function offered(...items: (Item | false)[]): Item[] {
  return items.filter((item) => item !== false)
}

/** The anchors one step up and one step down. No step crosses the border behind the pinned widgets. */
function stepsOf(widget: ExplainedWidget, { widgets }: ArrangedSlot): { up?: string | null; down?: string } {
  const at = widgets.findIndex(({ id }) => id === widget.id)
  const [above, below] = [widgets[at - 1], widgets[at + 1]].map((other) =>
    other?.pinned === widget.pinned && (!other.pinned || other.may.move) ? other : undefined,
  )
  return { up: above && (widgets[at - 2]?.id ?? null), down: below?.id }
}

function placesFor({ t, arrangement: { layout } }: Editor, { id, why }: ExplainedWidget, home: ArrangedSlot): object {
  return mapOf(layout.rows, ({ name }) => {
    const cellWords = slotLabel(t, layout, name)
    if (name === home.name) return { cellWords, here: true }
    if (!why.slots.includes(name)) return { barred: true }
    const label = t('editor.menu.move_to_slot', { slot: cellWords })
    return { cellWords, move: { label, edit: asValue({ op: 'move', id, slot: name }) } }
  })
}
