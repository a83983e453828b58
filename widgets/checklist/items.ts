import type { ActionContext, LoadContext } from 'mullion/widget'

export const MOST_ITEMS = 500
export const LONGEST_TEXT = 500

export interface Item {
  id: string
  text: string
  /** When it was ticked. */
  doneAt?: string
}

export type Options = { list: 'shared' | 'personal' }
export type Context = LoadContext<Options, Item[]>
export type Acting = ActionContext<Options, Item[]>

export function mayChange({
  options,
  owner,
  may,
}: Pick<LoadContext<{ list?: unknown }>, 'options' | 'owner' | 'may'>): boolean {
  if (options.list === 'personal') return may.signedIn
  return owner.kind === 'user' ? may.edit : may.member
}

export async function readItems({ options, state }: Context): Promise<Item[]> {
  return (await (options.list === 'personal' ? state.personal() : state.shared())) ?? []
}

/** `change` is given the list as it is at that moment, so simultaneous changes all survive. */
export async function changeItems(context: Acting, change: (items: Item[]) => Item[]): Promise<void> {
  if (!mayChange(context)) context.deny()
  const { options, state } = context
  const update = (items: Item[] = []): Item[] => change(items)
  await (options.list === 'personal' ? state.updatePersonal(update) : state.updateShared(update))
}

export function itemIn(items: Item[], id: string, { refuse, t }: Acting): Item {
  return items.find((item) => item.id === id) ?? refuse(t('gone'))
}

export function without(items: Item[], id: string): Item[] {
  return items.filter((item) => item.id !== id)
}

/** Puts the item ahead of the one named, or last if there is no such one. */
export function place(items: Item[], item: Item, before?: string): Item[] {
  if (before === item.id && items.some(({ id }) => id === before)) return items
  const others = without(items, item.id)
  const at = others.findIndex(({ id }) => id === before)
  return at < 0 ? [...others, item] : others.toSpliced(at, 0, item)
}
