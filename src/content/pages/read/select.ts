import { normalizeName } from '../../../accounts/names.js'
import type { PageQuery } from '../../../kit/pages.js'
import { topic } from '../../../store/topics.js'
import type { Reader } from '../../../store/types.js'
import { visiblePeople } from '../../community/people.js'
import { accountKeyOf, type ListKind, listIdOf } from '../rows.js'
import { lineOf } from '../text/facts.js'
import { termKeyOf } from '../text/names.js'
import { countCombined, type Selection } from './entries.js'
import { kept, type Shelf } from './shelf.js'

type Filter = Pick<PageQuery, 'tag' | 'category' | 'author'>

/** The lists that hold the pages asked for, and how many those are. */
export function selectPages(shelf: Shelf, { tag, category, author }: Filter): Promise<Selection & { total: number }> {
  return kept(shelf, ['select', tag, category, author], async (reader) => {
    const wanted: [ListKind, string[]][] = []
    if (tag) wanted.push(['tag', [termKeyOf(lineOf(tag))]])
    if (category) wanted.push(['category', [termKeyOf(lineOf(category))]])
    if (author) wanted.push(['author', await authorKeys(reader, shelf, lineOf(author))])
    if (wanted.length === 0) wanted.push(['all', ['']])

    const groups = await Promise.all(wanted.map(([kind, keys]) => listsOf(reader, shelf, kind, keys)))
    const [shortest, ...others] = groups.sort((a, b) => a.total - b.total)
    if (!shortest?.total) return { within: [], alsoIn: [], total: 0 }
    const selection = { within: shortest.ids, alsoIn: others.map(({ ids }) => ids) }
    return { ...selection, total: others.length > 0 ? await countCombined(reader, selection) : shortest.total }
  })
}

async function listsOf(
  reader: Reader,
  shelf: Shelf,
  kind: ListKind,
  keys: string[],
): Promise<{ ids: string[]; total: number }> {
  const candidates = shelf.collections.flatMap(({ id }) => keys.map((key) => listIdOf(id, kind, key)))
  const lists = await reader.db.pageList.findMany({
    where: { id: { in: candidates } },
    select: { id: true, count: true },
  })
  return { ids: lists.map(({ id }) => id), total: lists.reduce((sum, { count }) => sum + count, 0) }
}

/** An account whose profile is closed to the viewer has no pages to its name. */
async function authorKeys(reader: Reader, shelf: Shelf, author: string): Promise<string[]> {
  reader.on(topic.people, topic.members(shelf.owner.id))
  const where = { username: normalizeName(author), ...visiblePeople(shelf) }
  const user = await reader.db.user.findFirst({ where, select: { id: true } })
  return [termKeyOf(author), ...(user ? [accountKeyOf(user.id)] : [])]
}
