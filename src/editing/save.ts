import type { Change } from '../arrangement/changes.js'
import type { Layer, Setting, Widget } from '../arrangement/types.js'
import { batchesOf } from '../store/batches.js'
import { Prisma, type Revision, type Writer } from '../store/types.js'
import type { Seat } from './seats.js'

interface NewRevision extends Pick<Revision, 'layerId' | 'number' | 'authorId' | 'kind'> {
  requestId?: string
  changes: readonly Change[]
}

/** Makes the layer's row if need be, holds it until the transaction ends, and gives its revision after adding `step`. */
export async function claimLayer({ db }: Writer, seat: Seat, step: 0 | 1): Promise<number> {
  const [row] = await db.$queryRaw<{ revision: number | bigint }[]>`
    INSERT INTO "Layer" ("id", "widgetableId", "ownerId", "revision", "locks")
    VALUES (${seat.id}, ${seat.widgetableId}, ${seat.partyId}, ${step}, '[]')
    ON CONFLICT ("id") DO UPDATE SET "revision" = "Layer"."revision" + excluded."revision"
    RETURNING "revision"`
  return Number(row?.revision)
}

/** Writes the rows that these changes touched, as they stand in `layer`: one statement for each kind of write. */
export async function saveChanges(writer: Writer, layer: Layer, changes: readonly Change[]): Promise<void> {
  const { db } = writer
  const [widgets, deleted] = touched(changes, 'widget', layer.widgets)
  const [settings, dropped] = touched(changes, 'setting', layer.settings)

  if (changes.some(({ on }) => on === 'layer')) {
    const [name, rows] = typeof layer.layout === 'string' ? [layer.layout, null] : [null, layer.layout]
    await db.$executeRaw`
      UPDATE "Layer" SET "layout" = ${name}, "rows" = ${json(rows)}, "locks" = ${json(layer.locks)}
      WHERE "id" = ${layer.id}`
  }
  for (const batch of batchesOf(widgets)) {
    await db.$executeRaw`
      INSERT INTO "Widget" ("id", "layerId", "name", "slot", "rank", "key", "folded", "options", "locks", "audience")
      VALUES ${Prisma.join(batch.map(([id, widget]) => widgetRow(id, layer.id, widget)))}
      ON CONFLICT ("id") DO UPDATE SET "slot" = excluded."slot", "rank" = excluded."rank", "key" = excluded."key",
        "folded" = excluded."folded", "options" = excluded."options", "locks" = excluded."locks",
        "audience" = excluded."audience", "deletedAt" = NULL`
  }
  for (const batch of batchesOf(deleted)) {
    await db.widget.updateMany({ where: { id: { in: batch } }, data: { deletedAt: writer.now() } })
  }
  for (const batch of batchesOf(settings)) {
    await db.$executeRaw`
      INSERT INTO "WidgetSetting" ("widgetId", "layerId", "slot", "rank", "key", "folded", "hidden", "options", "locks")
      VALUES ${Prisma.join(batch.map(([id, setting]) => settingRow(id, layer.id, setting)))}
      ON CONFLICT ("layerId", "widgetId") DO UPDATE SET "slot" = excluded."slot", "rank" = excluded."rank",
        "key" = excluded."key", "folded" = excluded."folded", "hidden" = excluded."hidden",
        "options" = excluded."options", "locks" = excluded."locks"`
  }
  for (const batch of batchesOf(dropped)) {
    await db.widgetSetting.deleteMany({ where: { layerId: layer.id, widgetId: { in: batch } } })
  }
}

export async function saveRevision(writer: Writer, revision: NewRevision): Promise<void> {
  const { layerId, number, authorId, requestId, kind, changes } = revision
  await writer.db.$executeRaw`
    INSERT INTO "Revision" ("layerId", "number", "authorId", "requestId", "kind", "changes", "createdAt")
    VALUES ${row(layerId, number, authorId, requestId, kind, json(changes), writer.now())}`
}

/** The entries that changed and are there, and the ids of those that are gone. */
function touched<Entry>(
  changes: readonly Change[],
  kind: Change['on'],
  entries: ReadonlyMap<string, Entry>,
): [present: [string, Entry][], gone: string[]] {
  const ids = new Set(changes.filter(({ on }) => on === kind).map(({ id }) => id))
  return [[...entries].filter(([id]) => ids.has(id)), [...ids].filter((id) => !entries.has(id))]
}

function widgetRow(id: string, layerId: string, widget: Widget): Prisma.Sql {
  const { name, position, folded, options, locks, audience } = widget
  return row(
    id,
    layerId,
    name,
    position.slot,
    position.rank,
    position.key,
    folded,
    ...[options, locks, audience].map(json),
  )
}

function settingRow(id: string, layerId: string, { position, folded, hidden, options, locks }: Setting): Prisma.Sql {
  return row(id, layerId, position?.slot, position?.rank, position?.key, folded, hidden, json(options), json(locks))
}

function row(...values: unknown[]): Prisma.Sql {
  return Prisma.sql`(${Prisma.join(values.map((value) => value ?? null))})`
}

function json(value: unknown): string | null {
  return value === null || value === undefined ? null : JSON.stringify(value)
}
