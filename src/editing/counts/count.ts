import { optionOf } from '../../arrangement/changes.js'
import { Problem } from '../../problem.js'
import { batchesOf } from '../../store/batches.js'
import { Prisma, type Reader } from '../../store/types.js'
import type { OpenLayer } from '../open-layer.js'
import { aggregate } from './aggregate.js'

/** Groups are counted only on the default of group profiles. */
export interface Count {
  people: number
  groups: number
}

/** The columns `people` and `groups`, and all that follows them in a SELECT. */
export type Question = Prisma.Sql

type Shared = Pick<OpenLayer, 'seat' | 'widgetable'>

/** SQLite joins at most 500 SELECTs. */
const QUESTIONS_A_QUERY = 250
const { sql, join, empty } = Prisma

const SETTING_HOLDS: Record<string, Prisma.Sql> = {
  position: sql`s."rank" IS NOT NULL`,
  hidden: sql`s."hidden" = TRUE`,
  folded: sql`s."folded" IS NOT NULL`,
  folded_up: sql`s."folded" = TRUE`,
  anything: sql`TRUE`,
}

const OWN_LAYOUT = sql`l."layout" IS NOT NULL OR l."rows" IS NOT NULL`

export function requireLayersAbove({ seat }: Shared): void {
  if (seat.level === 'user') throw new Problem('forbidden', 'editing.shared_layers_only')
}

/** The answers in the order of the questions. */
export async function count(reader: Reader, questions: readonly Question[]): Promise<Count[]> {
  const selects = questions.map((question, index) => sql`SELECT CAST(${index} AS INTEGER) AS "index", ${question}`)
  const counts: Count[] = []
  for (const batch of batchesOf(selects, QUESTIONS_A_QUERY)) {
    const rows = await aggregate<Record<'index' | keyof Count, number | bigint>>(reader, join(batch, ' UNION ALL '))
    for (const { index, people, groups } of rows)
      counts[Number(index)] = { people: Number(people), groups: Number(groups) }
  }
  return counts
}

/** Who, above the layer, has a setting for this widget that holds any of these fields or `option:NAME`s. */
export function whoChanged(open: Shared, id: string, fields: readonly string[]): Question {
  const holds = fields.map(
    (field) => SETTING_HOLDS[field] ?? sql`s."options" -> CAST(${optionOf(field)} AS TEXT) IS NOT NULL`,
  )
  const condition = sql`s."widgetId" = ${id} AND (${join(holds, ' OR ')})`
  // Here each setting is one person's, so the index alone gives the answer.
  if (open.seat.level === 'site' && open.widgetable.kind !== 'group') {
    return sql`COUNT(*) AS "people", 0 AS "groups" FROM "WidgetSetting" s WHERE ${condition}`
  }
  return amongLayersAbove(open, sql`JOIN "WidgetSetting" s ON s."layerId" = l."id"`, condition)
}

export function whoChoseLayout(open: Shared): Question {
  return amongLayersAbove(open, empty, OWN_LAYOUT)
}

export function whoChangedAnything(open: Shared): Question {
  const settings = sql`EXISTS (SELECT 1 FROM "WidgetSetting" s WHERE s."layerId" = l."id")`
  const widgets = sql`EXISTS (SELECT 1 FROM "Widget" w WHERE w."layerId" = l."id" AND w."deletedAt" IS NULL)`
  return amongLayersAbove(open, empty, sql`${OWN_LAYOUT} OR ${settings} OR ${widgets}`)
}

/** Those whose page a layer is part of: all users, all groups, or one group's members. */
export function whoIsReached({ seat, widgetable }: Shared): Question {
  if (seat.level === 'group') return whoIsIn([seat.partyId])
  if (widgetable.kind === 'group') return sql`0 AS "people", COUNT(*) AS "groups" FROM "Group"`
  return sql`COUNT(*) AS "people", 0 AS "groups" FROM "User" WHERE "suspendedAt" IS NULL`
}

/** The members of any of these groups; with `within`, only those who are in that group too. */
export function whoIsIn(groupIds: readonly string[], within?: string): Question {
  return sql`COUNT(*) AS "people", 0 AS "groups" FROM "User" u WHERE u."suspendedAt" IS NULL
    AND u."id" IN ${membersOf(groupIds)} ${within ? sql`AND u."id" IN ${membersOf([within])}` : empty}`
}

function amongLayersAbove({ seat, widgetable: { kind } }: Shared, joined: Prisma.Sql, condition: Prisma.Sql): Question {
  const ofProfiles = seat.level === 'site' && (kind === 'group' || kind === 'user')
  const place = ofProfiles
    ? sql`l."widgetableId" IN (SELECT "id" FROM "Owner" WHERE "kind" = ${kind})`
    : sql`l."widgetableId" = ${seat.widgetableId} AND l."id" <> ${seat.id}`
  return sql`COUNT(DISTINCT o."userId") AS "people", COUNT(DISTINCT o."groupId") AS "groups"
    FROM "Layer" l JOIN "Owner" o ON o."id" = l."ownerId" ${joined}
    WHERE ${place} AND (${condition}) ${seat.addsOnly ? sql`AND o."id" IN ${membersOf([seat.partyId])}` : empty}`
}

function membersOf(groupIds: readonly string[]): Prisma.Sql {
  return sql`(SELECT "userId" FROM "Membership" WHERE "status" = 'active' AND "groupId" IN (${join(groupIds)}))`
}
