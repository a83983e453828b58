import type { Size } from 'mullion/widget'
import { type Context, type Item, mayChange, readItems } from './items.js'

const ROOM: Partial<Record<Size, number>> = { small: 4, wide: 9 }

export async function describeList(context: Context): Promise<object> {
  const { options, params, size, link, t } = context
  const all = await readItems(context)
  const done = all.filter((item) => item.doneAt).length
  const editable = mayChange(context)
  const shown = chooseItems(all, context)
  const edited = editable ? all.find(({ id }) => id === params.item) : undefined
  const lists = edited ? (await context.siblings()).filter(mayChange).map(({ id, title }) => ({ id, title })) : []

  return {
    items: shown.map((item) => ({
      ...describeItem(item, context),
      editing: item === edited && { first: item === all[0], last: item === all.at(-1) },
    })),
    any: all.length > 0,
    total: all.length,
    ticked: done,
    has_done: done > 0,
    progress: t(done === all.length ? 'all_done' : 'progress', { done, total: all.length }),
    editable,
    personal: options.list === 'personal',
    lists,
    back_url: link({ all: params.all }),
    more: shown.length < all.length && { url: link({ all: 1 }), label: t('show_all', { count: all.length }) },
    fewer_url: params.all && ROOM[size] ? link() : null,
  }
}

/** A short size that cannot show all shows what is still to do, and the item last touched so that it does not vanish. */
function chooseItems(items: Item[], { size, params }: Context): Item[] {
  const room = ROOM[size] ?? Number.POSITIVE_INFINITY
  if (params.all || items.length <= room) return items
  const touched = items.filter(({ id }) => id === (params.item ?? params.last))
  const chosen = new Set([...new Set([...touched, ...items.filter(({ doneAt }) => !doneAt)])].slice(0, room))
  return items.filter((item) => chosen.has(item))
}

function describeItem({ id, text, doneAt }: Item, { params, format, now, link, t }: Context): object {
  return {
    id,
    text,
    done: Boolean(doneAt),
    done_at: doneAt ?? null,
    done_ago: doneAt ? format.relative(doneAt, now) : null,
    edit_label: t('edit_item', { text }),
    item_url: link({ all: params.all, item: id }),
  }
}
