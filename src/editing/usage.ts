import type { Viewer } from '../accounts/viewer.js'
import { widgetsOf } from '../arrangement/merge.js'
import type { Catalog } from '../catalog/types.js'
import type { Reader } from '../store/types.js'
import { count, requireLayersAbove, whoChanged } from './counts/count.js'
import { arrangementOf, openLayer } from './open-layer.js'
import type { Target, Widgetable } from './widgetables.js'

export interface Usage {
  closed: number
  folded: number
  moved: number
}

const FIELDS = ['hidden', 'folded_up', 'position']

/** Counts with this many changes in them take a while to make, and a minute hardly moves them. */
const MANY_CHANGES = 10_000
const KEPT_MS = 60_000

/** What the layers above did with each widget that the editor sees. It never says who. */
export async function readUsage(
  reader: Reader,
  catalog: Catalog,
  viewer: Viewer,
  widgetable: Widgetable,
  target: Target,
): Promise<Map<string, Usage>> {
  const open = await openLayer(reader, catalog, viewer, widgetable, target)
  requireLayersAbove(open)
  const ids = widgetsOf(arrangementOf(open))
    .map(({ id }) => id)
    .sort()

  return reader.cached(`usage:${open.seat.id}:${ids}`, async (inner) => {
    const questions = ids.flatMap((id) => FIELDS.map((field) => whoChanged(open, id, [field])))
    const totals = (await count(inner, questions)).map(({ people, groups }) => people + groups)
    inner.until(totals.reduce((sum, total) => sum + total, 0) < MANY_CHANGES ? 0 : inner.now().getTime() + KEPT_MS)
    return new Map(
      ids.map((id, index) => {
        const [closed = 0, folded = 0, moved = 0] = totals.slice(index * FIELDS.length)
        return [id, { closed, folded, moved }]
      }),
    )
  })
}
