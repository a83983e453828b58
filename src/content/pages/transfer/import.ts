import { realpathSync, statSync } from 'node:fs'
import { requireManager } from '../../../accounts/access.js'
import type { Store } from '../../../store/types.js'
import { lazily } from '../../../text/lazy.js'
import type { Actor } from '../access.js'
import { collectionsOf } from '../collections.js'
import { writePages } from '../write/put.js'
import { type Arrival, arrivalOf } from './arrival.js'
import { earlierImport } from './earlier.js'
import { importCollection } from './import-collections.js'
import { importPage, type Outcome } from './import-page.js'
import { directoryOf } from './links.js'
import type { Note } from './plan.js'
import { type Generator, readPlan } from './read-plan.js'
import { type Run, reasonFor } from './run.js'

/** Files in one transaction: few enough that a running server's writes get their turn. */
const BATCH = 25

interface ImportOptions {
  from?: Generator
  onProgress?(done: number, total: number): void
}

export interface Report {
  kind: Generator | 'Mullion'
  counts: Record<Exclude<Outcome['result'], 'skipped'>, number>
  notes: Note[]
}

/** Each page is stored whole or not at all, so a run that was cut off is completed by the next. */
export async function importPages(
  store: Store,
  actor: Actor,
  path: string,
  { from, onProgress }: ImportOptions = {},
): Promise<Report> {
  requireManager(actor.viewer, actor.owner)
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${path} is not a folder.`)
  const plan = readPlan(path, store.now(), from)
  const earlier = await earlierImport(store, actor.owner.id, realpathSync(path), plan.files)
  const notes: Note[] = []
  const note: Run['note'] = (kind, source, reason) => notes.push({ kind, source, reason })
  const directory = lazily(() => directoryOf(plan, actor.owner))
  const run: Run = { store, actor, origin: earlier.origin, usedPictures: new Set(), directory, note }
  const counts = { added: 0, updated: 0, unchanged: 0 }

  const obstacles = new Map<string, string | undefined>()
  for (const [name, settings] of plan.collections) {
    obstacles.set(name, await importCollection(run, name, settings, plan.undecided))
  }

  // A draft never takes a name from a published page.
  const files = plan.files.toSorted((a, b) => Number(a.draft) - Number(b.draft))
  for (let done = 0; done < files.length; done += BATCH) {
    const arrivals: Arrival[] = []
    for (const file of files.slice(done, done + BATCH)) {
      const arrival = obstacles.get(file.collection) ?? (await arrivalOf(run, plan, earlier, file).catch(reasonFor))
      if (typeof arrival === 'string') note('skipped', file.source, arrival)
      else if (arrival) arrivals.push(arrival)
      else counts.unchanged++
    }
    for (const { source, result, notes } of await storeAll(run, arrivals)) {
      if (result !== 'skipped') counts[result]++
      for (const { kind, reason } of notes) note(kind, source, reason)
    }
    onProgress?.(Math.min(done + BATCH, files.length), files.length)
  }
  const passedOver = plan.notes.filter(({ source }) => !run.usedPictures.has(source))
  return { kind: plan.kind, counts, notes: [...plan.folder.notes, ...passedOver, ...notes] }
}

async function storeAll(run: Run, arrivals: Arrival[]): Promise<(Outcome & { source: string })[]> {
  if (arrivals.length === 0) return []
  return writePages(run.store, run.actor.owner.id, async (writer) => {
    const collections = await collectionsOf(writer.reader, run.actor.owner.id)
    const outcomes = []
    for (const arrival of arrivals) {
      const collection = collections.find(({ name }) => name === arrival.file.collection)
      if (!collection) throw new Error(`The collection ${arrival.file.collection} was deleted during the import.`)
      const outcome = await importPage(writer, run, collection, arrival).catch(
        (error): Outcome => ({ result: 'skipped', notes: [{ kind: 'skipped', reason: reasonFor(error) }] }),
      )
      outcomes.push({ ...outcome, source: arrival.file.source })
    }
    return outcomes
  })
}
