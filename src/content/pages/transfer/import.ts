import { realpathSync, statSync } from 'node:fs'
import { requireManager } from '../../../accounts/access.js'
import type { Store } from '../../../store/types.js'
import type { Actor } from '../access.js'
import { collectionsOf } from '../collections.js'
import { writePages } from '../write/put.js'
import { earlierImport } from './earlier.js'
import { importCollection } from './import-collections.js'
import { type Arrival, importPage, type Outcome } from './import-page.js'
import type { Note, PlannedFile } from './plan.js'
import { readFile } from './read-file.js'
import { type Generator, readPlan } from './read-plan.js'
import { type Run, reasonFor } from './run.js'

/** Files in one transaction: few enough that a running server's writes get their turn. */
const BATCH = 25

export interface ImportOptions {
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
  const { folder, kind, collections, files, notes, undecided } = readPlan(path, from)
  const earlier = await earlierImport(store, actor.owner.id, realpathSync(path), files)
  const run: Run = {
    store,
    actor,
    origin: earlier.origin,
    note: (kind, source, reason) => notes.push({ kind, source, reason }),
  }
  const counts = { added: 0, updated: 0, unchanged: 0 }

  const obstacles = new Map<string, string | undefined>()
  for (const [name, settings] of collections)
    obstacles.set(name, await importCollection(run, name, settings, undecided))

  function arrivalOf(planned: PlannedFile): Arrival[] {
    const { source, collection } = planned
    const known = earlier.pages.get(source)
    let obstacle = obstacles.get(collection)
    try {
      const file = obstacle ? undefined : readFile(folder, planned, undecided)
      if (file && known && (undecided || known.sourceDigest === file.digest)) counts.unchanged++
      else if (file) {
        const { permalink } = collections.get(collection) ?? {}
        return [
          {
            file,
            text: file.prepare(),
            earlierId: known?.id,
            permalink: typeof permalink === 'string' ? permalink : undefined,
          },
        ]
      }
    } catch (error) {
      obstacle = reasonFor(error)
    }
    if (obstacle) run.note('skipped', source, obstacle)
    return []
  }

  // A draft never takes a name from a published page.
  const ordered = [...files.filter(({ draft }) => !draft), ...files.filter(({ draft }) => draft)]
  for (let done = 0; done < ordered.length; done += BATCH) {
    onProgress?.(done, ordered.length)
    for (const { source, result, notes } of await storeAll(run, ordered.slice(done, done + BATCH).flatMap(arrivalOf))) {
      if (result !== 'skipped') counts[result]++
      for (const { kind, reason } of notes) run.note(kind, source, reason)
    }
  }
  onProgress?.(ordered.length, ordered.length)
  return { kind, counts, notes }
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
