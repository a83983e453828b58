import type { Store } from '../store/types.js'

/** Deletes expired sign-ins, links and counts of failures. None of them has any effect by then. */
export function pruneAccounts(store: Store): Promise<number> {
  return store.write(async ({ db, now }) => {
    const past = { lte: now() }
    const signIns = await db.signIn.deleteMany({ where: { expiresAt: past } })
    const links = await db.oneTimeLink.deleteMany({ where: { expiresAt: past } })
    const throttles = await db.throttle.deleteMany({ where: { resetsAt: past } })
    return signIns.count + links.count + throttles.count
  })
}
