import { setTimeout as sleep } from 'node:timers/promises'
import type { Db } from './types.js'

const PATIENCE_MS = 3000

/** Anyone may ask, so those who ask at once share one query. A database that has gone silent counts as gone. */
export function createHealthCheck(db: Db): () => Promise<boolean> {
  let asking: Promise<boolean> | undefined
  const ask = async (): Promise<boolean> => {
    const answered = db.site.count().then(Boolean, () => false)
    const healthy = await Promise.race([answered, sleep(PATIENCE_MS, false, { ref: false })])
    asking = undefined
    return healthy
  }
  return () => {
    asking ??= ask()
    return asking
  }
}
