import { isDeepStrictEqual } from 'node:util'
import { checkOptions } from '../../arrangement/configure.js'
import type { Desk } from '../../arrangement/desk.js'
import { fits } from '../../arrangement/fallback.js'
import { slotsOf } from '../../arrangement/layouts.js'
import { placeable } from '../../arrangement/place.js'
import { checkAudience, checkWidgetLocks } from '../../arrangement/restrict.js'
import { isSecret } from '../../arrangement/secrets.js'
import type { Audience, Options, Position, Setting, Widget, WidgetRules } from '../../arrangement/types.js'
import { Problem } from '../../problem.js'
import type { SettingEntry, WidgetEntry } from './format.js'
import { type Listed, readOrder } from './order.js'

/** The numbered slots of layouts built by hand. */
const NUMBERED_SLOT = /^(wide|(small|tall)_(left|right))_\d+$/

/**
 * A file's widget, checked as if it were being added. What the layer holds already (`held`) passes as it is, so that
 * an export can always be imported where it came from, even after a definition has changed or gone.
 */
export function widgetFrom(desk: Desk, entry: WidgetEntry, held: Widget | undefined): Omit<Widget, 'position'> {
  const definition = held ? desk.rules.definitions.get(entry.name) : placeable(desk, entry.name)
  return {
    name: entry.name,
    folded: entry.folded ?? false,
    options: optionsFrom(desk, definition, entry.options ?? {}, held?.options ?? {}),
    locks: checkWidgetLocks(desk.top, definition, entry.locks ?? [], held?.locks),
    audience: audienceFrom(desk, entry, held?.audience),
  }
}

/** A change that a lock blocks is stored all the same, and waits like any other. */
export function settingFrom(desk: Desk, entry: SettingEntry, held: Setting = {}): Setting {
  const definition = desk.rules.definitions.get(entry.name)
  const options = optionsFrom(desk, definition, entry.options ?? {}, held.options ?? {})
  const locks = checkWidgetLocks(desk.top, definition, entry.locks ?? [], held.locks)
  return {
    ...(typeof entry.folded === 'boolean' && { folded: entry.folded }),
    ...(entry.hidden && { hidden: true }),
    ...(Object.keys(options).length > 0 && { options }),
    ...(locks.length > 0 && { locks }),
  }
}

/** A widget may wait in a slot of another layout, but a slot that no layout has is a slip. */
export function listingOf(desk: Desk, { name, slot, order }: WidgetEntry, held: Position | undefined): Listed {
  const field = 'slot'
  const present = desk.slots.find((each) => each.name === slot)
  const elsewhere = [...desk.rules.layouts.values()].flatMap(slotsOf).some((each) => each.name === slot)
  if (!present && !elsewhere && slot !== held?.slot && !NUMBERED_SLOT.test(slot)) {
    const slots = desk.slots.map((each) => each.name).join(', ')
    throw new Problem('invalid', 'editing.unknown_slot', { slot, slots }, { field })
  }
  if (present && !order && !fits(present, desk.rules.definitions.get(name))) {
    throw new Problem('invalid', 'editing.does_not_fit', { size: present.size }, { field })
  }
  return { slot, order: order ? readOrder(order, desk.top.level) : undefined }
}

/** No file has a secret, so those in the layer stay. Each is in force only for the destination that it was given for. */
function optionsFrom(desk: Desk, definition: WidgetRules | undefined, given: Options, held: Options): Options {
  const secret = Object.keys(given).find((name) => definition?.options.get(name)?.sentTo)
  if (secret) throw new Problem('invalid', 'editing.import.secret', undefined, { field: `options.${secret}` })

  const isHeld = ([name, value]: [string, unknown]): boolean => isDeepStrictEqual(value, held[name])
  const entries = Object.entries(given)
  const checked = checkOptions(desk, definition, Object.fromEntries(entries.filter((entry) => !isHeld(entry))))
  return Object.fromEntries([
    ...Object.entries(held).filter(([, value]) => isSecret(value)),
    ...entries.filter(isHeld),
    ...Object.entries(checked).filter(([, value]) => value !== null),
  ])
}

function audienceFrom(desk: Desk, { audience = null }: WidgetEntry, held: Audience | undefined): Audience {
  const known = held instanceof Object ? held.groups.map((group) => [group.name, group] as const) : []
  return checkAudience({ ...desk, groups: new Map([...desk.groups, ...known]) }, desk.top, audience)
}
