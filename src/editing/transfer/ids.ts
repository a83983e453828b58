import { createHash } from 'node:crypto'
import type { Reader } from '../../store/types.js'
import type { LayerFile } from './format.js'

/**
 * The id that a file's widget gets in a layer that it did not come from. It is the same at every import, so a newer
 * version of the file updates the same widgets, and people's changes to them hold.
 */
export function importedId(layerId: string, { id, name }: { id: string; name: string }): string {
  return createHash('sha256').update(`${layerId} ${name} ${id}`).digest('hex').slice(0, 20)
}

/** The definition's name for each of the file's ids that is one of this layer's widgets, deleted or not. */
export async function formerWidgets(reader: Reader, layerId: string, file: LayerFile): Promise<Map<string, string>> {
  const ids = (file.widgets ?? []).flatMap(({ id }) => id ?? [])
  const rows = await reader.db.widget.findMany({
    where: { layerId, id: { in: ids } },
    select: { id: true, name: true },
  })
  return new Map(rows.map(({ id, name }) => [id, name]))
}
