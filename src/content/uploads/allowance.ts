import type { User } from '../../accounts/viewer.js'
import { HOUR_MS } from '../../durations.js'
import { Problem } from '../../problem.js'
import type { Reader } from '../../store/types.js'

const MOST_PER_HOUR = 200
const MOST_MEGABYTES = 250

/** Refuses another picture from someone who has uploaded too many lately or, site admins apart, keeps too much. */
export async function checkAllowance(reader: Reader, uploader: User, megabytes = MOST_MEGABYTES): Promise<void> {
  const since = new Date(reader.now().getTime() - HOUR_MS)
  const recent = await reader.db.upload.count({ where: { uploaderId: uploader.id, createdAt: { gt: since } } })
  if (recent >= MOST_PER_HOUR) throw new Problem('rate_limited', 'uploads.too_often', { limit: MOST_PER_HOUR })
  if (!uploader.admin && (await bytesKeptBy(reader, uploader.id)) >= megabytes * 2 ** 20) {
    throw new Problem('too_large', 'uploads.quota', { limit: megabytes })
  }
}

async function bytesKeptBy({ db }: Reader, userId: string): Promise<number> {
  const [row] = await db.$queryRaw<{ total: number | bigint | null }[]>`
    SELECT SUM(length("bytes") + length("thumbnail")) AS "total" FROM "Upload" WHERE "uploaderId" = ${userId}`
  return Number(row?.total ?? 0)
}
