import { newId } from '../../../ids.js'
import type { Page, Writer } from '../../../store/types.js'
import type { Collection } from '../collections.js'
import { idOfName } from '../find.js'
import { parseRow, WHOLE, type Whole } from '../rows.js'
import { titleOf } from '../text/facts.js'
import { addressOf, DEFAULT_PERMALINK } from '../text/permalink.js'
import { clashAt, redirectFrom, refusal } from '../write/addresses.js'
import { firstFree, freeName } from '../write/naming.js'
import { putPage } from '../write/put.js'
import { isSameText } from '../write/save.js'
import type { Arrival } from './arrival.js'
import { storePictures } from './pictures.js'
import type { Note } from './plan.js'
import { type Run, reasonFor } from './run.js'

export interface Outcome {
  result: 'added' | 'updated' | 'unchanged' | 'skipped'
  notes: Omit<Note, 'source'>[]
}

type Known = Whole & Pick<Page, 'origin' | 'sourceRevision'>

export async function importPage(writer: Writer, run: Run, collection: Collection, arrival: Arrival): Promise<Outcome> {
  const { file, text } = arrival
  const before = await knownPage(writer, run, collection, arrival)
  if (before && before.draft === file.draft && isSameText(before, text)) return { result: 'unchanged', notes: [] }
  const asExported = before?.id === file.exported?.id && before?.revision === file.exported?.revision
  if (before && before.revision !== before.sourceRevision && !asExported) {
    const reason = `Its page ${collection.name}/${before.name} has been edited here, and keeps that text.`
    return { result: 'skipped', notes: [{ kind: 'skipped', reason }] }
  }

  const id = before?.id ?? newId()
  const name = before?.name ?? (await freeName(writer.reader, collection.id, id, file.name))
  const notes: Outcome['notes'] = file.warnings.map((reason) => ({ kind: 'warning', reason }))
  if (!before && name !== file.name) {
    notes.push({
      kind: 'moved',
      reason: `The name ${collection.name}/${file.name} is taken, so it is ${collection.name}/${name}.`,
    })
  }

  const heading = { name, title: titleOf(text.metadata, text.firstHeading, name), metadata: text.metadata }
  const clashOf = (address: string): ReturnType<typeof clashAt> => clashAt(writer, run.actor, address, id)
  const clash = !file.draft && (await clashOf(addressOf(heading, collection.name, collection.permalink)))
  let { metadata } = text
  if (clash) {
    const usual = addressOf({ ...heading, metadata: {} }, collection.name, DEFAULT_PERMALINK)
    const permalink = await firstFree(usual, async (address) => !(await clashOf(address)))
    metadata = { ...metadata, permalink }
    const reason = `${reasonFor(refusal(clash, 'permalink'))} It is at ${run.actor.owner.path}${permalink} instead.`
    notes.push({ kind: 'moved', reason })
  }

  const username = file.exported?.author
  const author = username && (await writer.db.user.findUnique({ where: { username }, select: { id: true } }))
  const extras = {
    markup: file.markup,
    origin: run.origin,
    source: file.source,
    sourceDigest: file.digest,
    ...(author && { authorId: author.id }),
  }
  await putPage(writer, run.actor, collection, {
    id,
    name,
    draft: file.draft,
    text: { ...text, metadata },
    kind: 'imported',
    before,
    extras,
  })

  await storePictures(writer, run.actor.owner.id, id, arrival.pictures)
  const { permalink = collection.permalink } = arrival
  const atHome =
    permalink === collection.permalink ? [] : [addressOf({ ...heading, name: file.name }, collection.name, permalink)]
  await redirectFrom(writer, run.actor.owner, id, [...file.redirects, ...atHome])
  return { result: before ? 'updated' : 'added', notes }
}

/** The page that this file already is: by an earlier run, by being exported from here, or by its name and text. */
async function knownPage(
  writer: Writer,
  run: Run,
  { id: collectionId }: Collection,
  arrival: Arrival,
): Promise<Known | undefined> {
  const { file, text, earlierId } = arrival
  const read = async (id?: string): Promise<Known | undefined> => {
    const select = { ...WHOLE, origin: true, sourceRevision: true }
    const row = id && (await writer.db.page.findUnique({ where: { id, collectionId }, select }))
    return row ? parseRow(row) : undefined
  }
  const linked = (await read(earlierId)) ?? (await read(file.exported?.id))
  if (linked) return { ...linked, sourceRevision: earlierId ? linked.sourceRevision : null }

  const named = await read(await idOfName(writer.reader, collectionId, file.name))
  if (!named) return undefined
  if (named.origin === run.origin) return named.source === file.source ? named : undefined
  return named.draft === file.draft && isSameText(named, text) ? named : undefined
}
