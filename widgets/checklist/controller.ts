import { defineWidget, z } from 'mullion/widget'
import {
  type Acting,
  type Context,
  changeItems,
  itemIn,
  LONGEST_TEXT,
  MOST_ITEMS,
  mayChange,
  place,
  readItems,
  without,
} from './items.js'
import { describeList } from './view.js'

const id = z.string().min(1).max(64)
const before = z.string().max(64).optional()
const flag = z.union([z.boolean(), z.stringbool()])
const text = z
  .string()
  .overwrite((typed) => typed.replace(/\s+/g, ' ').trim())
  .min(1)
  .max(LONGEST_TEXT)

// Who may change a list depends on its options, so `changeItems` decides that.
export default defineWidget({
  load: (context: Context) => describeList(context),

  actions: {
    add: {
      permission: 'view',
      input: z.object({ text, before, done: flag.optional(), doneAt: z.iso.datetime().optional() }),
      async run(context, { text, before, done, doneAt }) {
        const id = context.newId()
        const item = { id, text, doneAt: doneAt ?? (done ? context.now.toISOString() : undefined) }
        await changeItems(context, (items) => {
          if (items.length >= MOST_ITEMS) context.refuse(context.t('full', { limit: MOST_ITEMS }), 'text')
          return place(items, item, before)
        })
        return { id, ...showing(context, { last: id }) }
      },
    },
    tick: {
      permission: 'view',
      // It names the state that is wanted, so that two people who tick one item leave it ticked.
      input: z.object({ id, done: flag.default(true) }),
      async run(context, { id, done }) {
        await changeItems(context, (items) => {
          const item = itemIn(items, id, context)
          const doneAt = done ? (item.doneAt ?? context.now.toISOString()) : undefined
          return items.with(items.indexOf(item), { ...item, doneAt })
        })
        return showing(context, { last: id })
      },
    },
    edit: {
      permission: 'view',
      input: z.object({ id, text }),
      async run(context, { id, text }) {
        await changeItems(context, (items) => {
          const item = itemIn(items, id, context)
          return items.with(items.indexOf(item), { ...item, text })
        })
        return showing(context, { last: id })
      },
    },
    step: {
      permission: 'view',
      input: z.object({ id, direction: z.enum(['up', 'down']) }),
      async run(context, { id, direction }) {
        await changeItems(context, (items) => {
          const item = itemIn(items, id, context)
          const at = items.indexOf(item) + (direction === 'up' ? -1 : 1)
          return without(items, id).toSpliced(Math.max(0, at), 0, item)
        })
        return showing(context, { item: id, all: '1' })
      },
    },
    move: {
      permission: 'view',
      input: z.object({ id, before, to: id.optional() }),
      async run(context, { id, before, to = context.id }) {
        if (to !== context.id) return transfer(context, id, to, before)
        await changeItems(context, (items) => place(items, itemIn(items, id, context), before))
        return showing(context, { last: id })
      },
    },
    remove: {
      permission: 'view',
      input: z.object({ id }),
      async run(context, { id }) {
        await changeItems(context, (items) => without(items, id))
        return showing(context)
      },
    },
    clear: {
      permission: 'view',
      input: z.object({}),
      async run(context) {
        await changeItems(context, (items) => items.filter(({ doneAt }) => !doneAt))
        return showing(context)
      },
    },
  },
})

/** The item reaches the other list before it leaves this one, so that no failure loses it. */
async function transfer(context: Acting, id: string, to: string, before?: string): Promise<{ notice: string }> {
  if (!mayChange(context)) context.deny()
  const target = (await context.siblings()).find((list) => list.id === to) ?? context.refuse(context.t('no_list'), 'to')
  const { text, doneAt } = itemIn(await readItems(context), id, context)
  await context.act(to, 'add', { text, doneAt, before })
  await changeItems(context, (items) => without(items, id))
  return { notice: context.t('moved', { title: target.title }), ...showing(context) }
}

function showing({ params: { all } }: Acting, params: Record<string, string> = {}): { params: Record<string, string> } {
  return { params: all ? { all, ...params } : params }
}
