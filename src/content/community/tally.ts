import type { Tally } from '../../kit/community.js'
import { topic } from '../../store/topics.js'
import { Prisma, type Reader } from '../../store/types.js'

const MOST_COUNTED = 1000
const ENOUGH = MOST_COUNTED + 1

export async function countPeople(reader: Reader): Promise<Tally> {
  reader.on(topic.people)
  // Prisma's own limited count sorts the rows first.
  const [row] = await reader.db.$queryRaw<{ people: bigint | number }[]>`
    SELECT COUNT(*) AS "people" FROM (SELECT 1 FROM "User" WHERE "suspendedAt" IS NULL LIMIT ${ENOUGH}) AS counted`
  return tally(Number(row?.people))
}

/** One query for all the groups. It is SQL because Prisma cannot stop a relation's count early. */
export async function countMembers(reader: Reader, groupIds: string[]): Promise<(groupId: string) => Tally> {
  if (groupIds.length === 0) return () => tally(0)
  reader.on(topic.people, ...groupIds.map(topic.members))
  const rows = await reader.db.$queryRaw<{ id: string; members: bigint | number }[]>`
    SELECT g."id", (
      SELECT COUNT(*) FROM (
        SELECT 1 FROM "Membership" m JOIN "User" u ON u."id" = m."userId"
        WHERE m."groupId" = g."id" AND m."status" = 'active' AND u."suspendedAt" IS NULL
        LIMIT ${ENOUGH}
      ) AS counted
    ) AS "members"
    FROM "Group" g WHERE g."id" IN (${Prisma.join(groupIds)})`
  const counts = new Map(rows.map(({ id, members }) => [id, Number(members)]))
  return (groupId) => tally(counts.get(groupId) ?? 0)
}

function tally(count: number): Tally {
  return { count: Math.min(count, MOST_COUNTED), capped: count > MOST_COUNTED }
}
