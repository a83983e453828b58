import type { Db, Store } from './types.js'

const WIDGETABLES = ['home', 'dashboard', 'group-default', 'user-default']

/** The rows that every site has from its first start. */
export async function ensureFixedRows(store: Store): Promise<void> {
  if (await hasSite(store.db)) return
  await store.write(async ({ db, lock, touchEverything }) => {
    await lock('fixed-rows')
    if (await hasSite(db)) return
    await db.site.createMany({ data: { id: 'site', name: 'Mullion' } })
    await db.owner.createMany({ data: { id: 'site', kind: 'site' } })
    await db.widgetable.createMany({ data: WIDGETABLES.map((id) => ({ id })) })
    touchEverything()
  })
}

async function hasSite(db: Db): Promise<boolean> {
  return (await db.site.count()) > 0
}
