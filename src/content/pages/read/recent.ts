import type { Prisma, Reader } from '../../../store/types.js'
import { type Actor, mayWriteIn, sourceOf } from '../access.js'
import { type Collection, visibleCollections } from '../collections.js'
import { BRIEF, type Brief, parseRow } from '../rows.js'

export const CURSOR = /^(\d{1,14})\.(\w{1,32})$/

interface RecentQuery {
  published: boolean
  /** Those that the actor may edit. */
  drafts: boolean
  collection?: string
  limit: number
  /** The `next` of the answer before. */
  after?: string
}

interface Recent {
  rows: Brief[]
  collections: Collection[]
  next?: string
}

/** An owner's pages, the last changed first. This is the only list that can hold drafts. */
export async function recentlyChanged(reader: Reader, actor: Actor, query: RecentQuery): Promise<Recent> {
  const source = sourceOf(actor)
  const collections = await visibleCollections(reader, source, query.collection)
  const writable = collections.filter((collection) => mayWriteIn(source, collection))
  const read = async (among: Collection[], where: Prisma.PageWhereInput): Promise<Brief[]> => {
    if (among.length === 0) return []
    const rows = await reader.db.page.findMany({
      where: {
        ownerId: actor.owner.id,
        collection: { id: { in: among.map(({ id }) => id) } },
        ...where,
        ...older(query.after),
      },
      orderBy: [{ updatedAt: 'desc' }, { id: 'desc' }],
      select: BRIEF,
      take: query.limit + 1,
    })
    return rows.map(parseRow)
  }

  const own = source.standing === 'admin' ? {} : { authorId: actor.viewer.user?.id }
  const found = [
    ...(await read(query.published ? collections : [], { draft: false })),
    ...(await read(query.drafts ? writable : [], { draft: true, ...own })),
  ].sort((a, b) => Number(b.updatedAt) - Number(a.updatedAt) || (a.id < b.id ? 1 : -1))
  const last = found.length > query.limit ? found[query.limit - 1] : undefined
  return { rows: found.slice(0, query.limit), collections, next: last && `${Number(last.updatedAt)}.${last.id}` }
}

function older(cursor = ''): Prisma.PageWhereInput {
  const [, time, id] = CURSOR.exec(cursor) ?? []
  if (!id) return {}
  const at = new Date(Number(time))
  return { updatedAt: { lte: at }, OR: [{ updatedAt: { lt: at } }, { id: { lt: id } }] }
}
