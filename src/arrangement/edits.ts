import { z } from 'zod'
import { ROW_KINDS, SIDEBARS, SLOT_NAME } from './layouts.js'

export const MOST_WIDGETS = 200
export const MOST_ROWS = 12
const MOST_NAMES = 100

/** Beside these, `option:NAME` locks one option. */
export const WIDGET_LOCKS = ['move', 'remove', 'fold', 'options'] as const
export const LAYER_LOCKS = ['layout', 'all'] as const

export const nameSchema = z.string().trim().min(1).max(100)
export const namesSchema = z.array(nameSchema).max(MOST_NAMES)
export const optionsSchema = z.record(z.string().max(100), z.unknown())
export const slotNameSchema = z.string().trim().regex(SLOT_NAME, 'editing.slot_name')
export const sidebarsSchema = z.enum(SIDEBARS)

export const audienceSchema = z.union(
  [z.null(), z.literal('signed_in'), z.strictObject({ groups: namesSchema.min(1) })],
  {
    error: 'editing.audience_shape',
  },
)

export const rowsSchema = z
  .array(z.strictObject({ kind: z.enum(ROW_KINDS), slots: z.array(slotNameSchema).max(3).optional() }))
  .max(MOST_ROWS)

const id = nameSchema
const slot = nameSchema
const after = id.nullable().optional().describe("A widget's id; null is first; left out is last.")

/** Every change to a layer, however it was made, is one of these values. */
export const editSchema = z.discriminatedUnion(
  'op',
  [
    z.strictObject({ op: z.literal('add'), name: nameSchema, slot, after, options: optionsSchema.optional() }),
    z.strictObject({ op: z.literal('move'), id, slot, after }),
    z.strictObject({ op: z.literal('configure'), id, options: optionsSchema }),
    z.strictObject({ op: z.literal('fold'), id, folded: z.boolean() }),
    z.strictObject({ op: z.literal('remove'), id }),
    z.strictObject({ op: z.literal('restore'), id }),
    z.strictObject({ op: z.literal('duplicate'), id }),
    z.strictObject({
      op: z.literal('layout'),
      layout: nameSchema.nullable().optional().describe("A layout's name; null follows the layers below."),
      rows: rowsSchema.optional().describe('In place of a name: the rows before the closing one.'),
      sidebars: sidebarsSchema.optional(),
    }),
    z.strictObject({ op: z.literal('lock'), id: id.optional(), locks: namesSchema }),
    z.strictObject({ op: z.literal('audience'), id, audience: audienceSchema }),
    z.strictObject({
      op: z.literal('reset'),
      id: id.optional(),
      fields: namesSchema.optional().describe('Only these: position, folded, hidden, locks or option:NAME.'),
    }),
    z.strictObject({ op: z.literal('clear') }),
    z.strictObject({ op: z.literal('undo') }),
    z.strictObject({ op: z.literal('redo') }),
  ],
  { error: 'editing.unknown_op' },
)

export type Edit = z.output<typeof editSchema>
export type EditOf<Op extends Edit['op']> = Extract<Edit, { op: Op }>
