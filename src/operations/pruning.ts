import { pruneAccounts } from '../accounts/prune.js'
import { pruneActivity } from '../content/activity/prune.js'
import { pruneUploads } from '../content/uploads/prune.js'
import { pruneHistory } from '../editing/prune.js'
import { pruneFetched } from '../outside/prune.js'
import type { Portal } from '../render/portal.js'
import type { Store } from '../store/types.js'

const FIRST_AFTER_MS = 60_000
const EVERY_MS = 60 * 60_000

/** In this order, since the end of a widget's history is what frees its pictures. */
const JOBS: Record<string, (store: Store) => Promise<unknown>> = {
  accounts: pruneAccounts,
  activity: pruneActivity,
  fetched: pruneFetched,
  history: pruneHistory,
  uploads: pruneUploads,
}

/** Prunes soon and then about hourly, until the result is called. Any number of processes may do so at once. */
export function startPruning(portal: Pick<Portal, 'store' | 'log'>): () => void {
  const stopping = new AbortController()
  let timer: NodeJS.Timeout | undefined
  const runAfter = (ms: number): void => {
    if (stopping.signal.aborted) return
    // Processes that started together would otherwise always prune together.
    const spread = ms * (1 + Math.random() / 10)
    timer = setTimeout(() => prune(portal, stopping.signal).then(() => runAfter(EVERY_MS)), spread).unref()
  }
  runAfter(FIRST_AFTER_MS)
  return () => {
    stopping.abort()
    clearTimeout(timer)
  }
}

async function prune({ store, log }: Pick<Portal, 'store' | 'log'>, stopping: AbortSignal): Promise<void> {
  for (const [job, run] of Object.entries(JOBS)) {
    if (stopping.aborted) return
    try {
      const deleted = await run(store)
      if (deleted) log.info({ job, deleted }, 'Pruned.')
    } catch (err) {
      if (!stopping.aborted) log.warn({ job, err }, 'Pruning failed, and will be tried again in an hour.')
    }
  }
}
