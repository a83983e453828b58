import type { Change } from '../arrangement/changes.js'
import type { Reader } from '../store/types.js'
import type { Step } from './draft-store.js'

export interface StoredStep extends Omit<Step, 'requestId'> {
  number: number
  createdAt: Date
  authorId: string | null
}

const ROWS_A_QUERY = 32
const MOST_CHARACTERS = 20_000_000

/**
 * A layer's revisions between two numbers, newest first. One revision can hold a whole layer twice, so the list also
 * ends where it would take too much memory.
 */
export async function readRevisions(
  reader: Reader,
  layerId: string,
  { after = 0, before, most }: { after?: number; before?: number; most: number },
): Promise<StoredStep[]> {
  const steps: StoredStep[] = []
  for (let characters = 0; steps.length < most && characters < MOST_CHARACTERS; ) {
    const take = Math.min(ROWS_A_QUERY, most - steps.length)
    const rows = await reader.db.revision.findMany({
      where: { layerId, number: { gt: after, lt: steps.at(-1)?.number ?? before } },
      orderBy: { number: 'desc' },
      take,
    })
    steps.push(
      ...rows.map((row) => ({ ...row, kind: row.kind as Step['kind'], changes: row.changes as unknown as Change[] })),
    )
    if (rows.length < take) break
    characters += JSON.stringify(rows).length
  }
  return steps
}
