import type { ActionContext, LoadContext } from 'mullion/widget'

export const MOST_LINKS = 5000
export const LONGEST = { title: 1000, url: 8000, note: 500, group: 500 }

export interface Link {
  id: string
  title: string
  /** A whole address, or a path on this site. */
  url: string
  /** Empty for a link in no group. */
  group: string
  note: string
}

export type Options = { new_tab: boolean }
export type Context = LoadContext<Options, Link[]>
export type Acting = ActionContext<Options, Link[]>

/** Loose links first, then each group where its first link stands. */
export function groupsOf(links: Link[]): Map<string, Link[]> {
  const groups = new Map<string, Link[]>([['', []]])
  for (const link of links) {
    if (!groups.has(link.group)) groups.set(link.group, [])
    groups.get(link.group)?.push(link)
  }
  if (groups.get('')?.length === 0) groups.delete('')
  return groups
}

/** `change` is given the links as they are shown, with each group's together. */
export async function changeLinks({ state }: Acting, change: (links: Link[]) => Link[]): Promise<void> {
  await state.updateShared((links = []) => change([...groupsOf(links).values()].flat()))
}

export function linkIn(links: Link[], id: string, { refuse, t }: Acting): Link {
  return links.find((link) => link.id === id) ?? refuse(t('gone'))
}

/** Swaps an entry with its neighbour, if it has one that `movable` accepts. */
export function step<Entry>(
  entries: Entry[],
  at: number,
  direction: 'up' | 'down',
  movable: (entry: Entry) => boolean,
): Entry[] {
  const to = at + (direction === 'up' ? -1 : 1)
  const [entry, neighbour] = [entries[at], entries[to]]
  if (entry === undefined || neighbour === undefined || !movable(entry) || !movable(neighbour)) return entries
  return entries.with(at, neighbour).with(to, entry)
}

/** What stands for a link with no title: its address without the usual beginning. */
export function shortAddress(url: string): string {
  return url.replace(/^(https?:\/\/(www\.)?|mailto:)|(?<=.)\/$/g, '').slice(0, 100)
}

export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim()
}
