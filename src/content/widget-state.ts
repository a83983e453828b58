import { Problem } from '../problem.js'
import { topic } from '../store/topics.js'
import type { Reader, Store, Writer } from '../store/types.js'

const MOST_STATE_BYTES = 1_000_000
const MOST_SHELVED_BYTES = 50_000

export interface StateAddress {
  widgetId: string
  ownerId: string
  /** Null for the value that all viewers share. */
  userId: string | null
  /** Any text that is the same for the widgets of one layer, and differs between the layers at one owner's place. */
  layer: string
}

/** A fresh copy of the value. */
export async function readState(reader: Reader, address: StateAddress): Promise<unknown> {
  const shelf = shelfOf(address)
  const shelved = (await readShelf(reader, shelf)).get(address.widgetId)
  return parse(shelved === null ? await readAlone(reader, shelf, address.widgetId) : shelved)
}

/**
 * The states of a layer's widgets, in one query. A large one, or one of a removed widget, is null here and is read when
 * it is asked for, so that what a view holds in memory does not grow with all that the layer has ever kept.
 */
function readShelf(reader: Reader, shelf: string): Promise<Map<string, string | null>> {
  return reader.cached(`state ${shelf}`, async (inner) => {
    inner.on(topic.state(shelf))
    const rows = await inner.db.$queryRaw<{ widgetId: string; value: string | null }[]>`
      SELECT s."widgetId",
        CASE WHEN w."deletedAt" IS NULL AND octet_length(s."value") <= ${MOST_SHELVED_BYTES} THEN s."value" END AS "value"
      FROM "WidgetState" s JOIN "Widget" w ON w."id" = s."widgetId" WHERE s."shelf" = ${shelf}`
    return new Map(rows.map(({ widgetId, value }) => [widgetId, value]))
  })
}

function readAlone(reader: Reader, shelf: string, widgetId: string): Promise<string | undefined> {
  return reader.cached(`state ${shelf} ${widgetId}`, async (inner) => {
    inner.on(topic.state(shelf))
    return (await inner.db.widgetState.findUnique({ where: { shelf_widgetId: { shelf, widgetId } } }))?.value
  })
}

/** Replaces the values at these addresses in one transaction, after any other change to the same widget. */
export function changeStates(
  store: Store,
  addresses: StateAddress[],
  change: (current: unknown[]) => unknown[],
): Promise<unknown[]> {
  return store.write(async (writer) => {
    const current: (string | undefined)[] = []
    for (const address of addresses) current.push(await lockAndRead(writer, address))

    const next = change(current.map(parse))
    for (const [index, address] of addresses.entries()) {
      const value = serialise(next[index])
      if (value !== current[index]) await save(writer, address, value)
    }
    return next
  })
}

async function lockAndRead(writer: Writer, address: StateAddress): Promise<string | undefined> {
  const { widgetId, ownerId } = address
  const shelf = shelfOf(address)
  await writer.lock(`state ${shelf} ${widgetId}`)
  const row = await writer.db.widgetState.findUnique({ where: { shelf_widgetId: { shelf, widgetId } } })
  if (row) return row.value

  const placed =
    (await writer.db.widget.count({ where: { id: widgetId } })) &&
    (await writer.db.owner.count({ where: { id: ownerId } }))
  if (!placed) throw new Problem('conflict', 'widget.not_placed')
  return undefined
}

async function save(writer: Writer, address: StateAddress, value: string): Promise<void> {
  const { widgetId, ownerId, userId } = address
  const shelf = shelfOf(address)
  await writer.db.widgetState.upsert({
    where: { shelf_widgetId: { shelf, widgetId } },
    create: { shelf, widgetId, ownerId, userId, value },
    update: { value },
  })
  writer.touch(topic.state(shelf))
}

function shelfOf({ layer, ownerId, userId }: StateAddress): string {
  return `${layer}:${ownerId}:${userId ?? ''}`
}

function serialise(value: unknown): string {
  if (value instanceof Promise) throw new TypeError('The function that updates state must not be async.')
  const text = JSON.stringify(value) ?? 'null'
  if (Buffer.byteLength(text) > MOST_STATE_BYTES)
    throw new Problem('too_large', 'widget.state_too_large', { limit: '1 MB' })
  return text
}

function parse(text: string | undefined): unknown {
  return text === undefined ? undefined : (JSON.parse(text) ?? undefined)
}
