import type { Reader } from '../../../store/types.js'
import type { PlannedFile } from './plan.js'

export interface Earlier {
  /** What the pages from this folder are marked with. */
  origin: string
  /** The pages that earlier runs made, by their file. */
  pages: Map<string, { id: string; sourceDigest: string | null }>
}

/**
 * A folder is known by its path. One that was moved or cloned is known by sharing most of its files with
 * an earlier path, and then goes on under that one. Two sites that merely both have an `about.md` stay apart.
 */
export async function earlierImport(
  { db }: Reader,
  ownerId: string,
  path: string,
  files: PlannedFile[],
): Promise<Earlier> {
  const rows = await db.page.findMany({
    where: { ownerId, origin: { not: null } },
    select: { id: true, origin: true, source: true, sourceDigest: true },
  })
  const byOrigin = new Map<string, Earlier['pages']>()
  for (const { origin, source, ...page } of rows) {
    if (origin && source) byOrigin.set(origin, (byOrigin.get(origin) ?? new Map()).set(source, page))
  }

  const share = (pages: Earlier['pages']): number =>
    files.filter(({ source }) => pages.has(source)).length / Math.max(pages.size, files.length)
  const [likest] = [...byOrigin].filter(([, pages]) => share(pages) > 0.5).sort(([, a], [, b]) => b.size - a.size)
  const origin = byOrigin.has(path) ? path : (likest?.[0] ?? path)
  return { origin, pages: byOrigin.get(origin) ?? new Map() }
}
