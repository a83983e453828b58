import { z } from 'zod'
import { audienceSchema } from '../../arrangement/edits.js'
import { ROW_KINDS, SIZES } from '../../arrangement/layouts.js'
import { byNames } from '../../arrangement/restrict.js'
import { withoutSecrets } from '../../arrangement/secrets.js'
import type { ArrangedWidget, Arrangement } from '../../arrangement/types.js'
import type { Outcome } from '../../editing/commit.js'
import { rulesOf } from '../../editing/rules.js'
import { targetSchema } from '../../editing/widgetables.js'
import type { Portal } from '../../render/portal.js'

const names = z.array(z.string())
const level = targetSchema.shape.layer
const yes = z.boolean()

const widgetShape = z.object({
  id: z.string(),
  name: z.string().describe("Its definition's name."),
  options: z.record(z.string(), z.unknown()).describe('Every option but the secrets.'),
  folded: yes,
  from: level.describe('The layer that holds it.'),
  changed: names.describe('What this layer changed about it: position, folded, hidden, locks, option:NAME.'),
  locks: names,
  audience: audienceSchema.optional().describe('Only for those who may change it.'),
  may: z.object({ move: yes, remove: yes, fold: yes, configure: yes, duplicate: yes, lock: yes, audience: yes }),
})

export const arrangementShape = z.object({
  revision: z.int().describe('Of the layer asked for, else of the top one. 0 if it was never edited.'),
  version: z.string().describe('Differs whenever any of the layers does.'),
  layout: z.string().describe('A name, or `custom`.'),
  rows: z.array(z.object({ kind: z.enum([...ROW_KINDS, 'main']), slots: names })),
  slots: z.array(z.object({ name: z.string(), size: z.enum(SIZES), widgets: z.array(widgetShape) })),
  hidden: z.array(widgetShape).describe('What this layer closed.'),
  locks: names.describe("This layer's own locks."),
  lockedBy: z.object({ layout: level.optional(), all: level.optional() }),
  may: z.object({ add: yes, layout: yes, lock: yes }),
})

export const outcomeShape = arrangementShape.extend({ added: names.describe("The new widgets' ids.") })

export function presentOutcome(portal: Portal, { arrangement, added }: Outcome): z.output<typeof outcomeShape> {
  return { ...presentArrangement(portal, arrangement), added }
}

export function presentArrangement(portal: Portal, arrangement: Arrangement): z.output<typeof arrangementShape> {
  const { revision, version, layout, slots, hidden, locks, lockedBy, may } = arrangement
  const present = (widget: ArrangedWidget): z.output<typeof widgetShape> => presentWidget(portal, widget)
  return {
    revision,
    version,
    layout: layout.name,
    rows: layout.rows.map(({ kind, slots }) => ({ kind, slots: slots.map(({ name }) => name) })),
    slots: slots.map(({ name, size, widgets }) => ({ name, size, widgets: widgets.map(present) })),
    hidden: hidden.map(present),
    locks,
    lockedBy: { layout: lockedBy.layout?.level, all: lockedBy.all?.level },
    may,
  }
}

function presentWidget({ catalog }: Portal, widget: ArrangedWidget): z.output<typeof widgetShape> {
  const { id, name, folded, from, changed, locks, audience, may } = widget
  const options = withoutSecrets(widget.options, rulesOf(catalog).definitions.get(name))
  return { id, name, options, folded, from, changed, locks, may, ...(may.audience && { audience: byNames(audience) }) }
}
