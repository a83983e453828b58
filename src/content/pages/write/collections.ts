import { z } from 'zod'
import { requireManager } from '../../../accounts/access.js'
import { newId } from '../../../ids.js'
import { Problem, parseInput } from '../../../problem.js'
import { topic } from '../../../store/topics.js'
import type { Store, Writer } from '../../../store/types.js'
import { type Actor, sourceOf } from '../access.js'
import { type Collection, collectionFrom, collectionsOf, requireCollection } from '../collections.js'
import { type Settings, settingsSchema } from '../settings.js'
import { tidyCollectionName } from '../text/names.js'
import { clashAt, keysOfCollection, refusal } from './addresses.js'
import { writePages } from './put.js'
import { readdress, resort } from './rearrange.js'
import { fillScaffold } from './scaffold.js'

const MOST_COLLECTIONS = 100

const nameSchema = z.object({ name: z.string().overwrite(tidyCollectionName).min(1).max(60) })

export type SettingsInput = Partial<Record<keyof Settings, unknown>>

/** The folder that the settings were read from, and what it said. */
type Imported = { origin: string; settings: Partial<Settings> }

export async function createCollection(
  store: Store,
  actor: Actor,
  input: SettingsInput & { name?: unknown },
  imported?: Imported,
): Promise<Collection> {
  requireManager(actor.viewer, actor.owner)
  const { name } = parseInput(nameSchema, input)
  const settings = checkSettings(input)
  const ownerId = actor.owner.id
  return writePages(store, ownerId, async (writer) => {
    const others = await collectionsOf(writer.reader, ownerId)
    if (others.some((other) => other.name === name))
      throw refusal({ key: 'pages.problem.collection_taken', values: { name } }, 'name')
    if (others.length >= MOST_COLLECTIONS)
      throw new Problem('invalid', 'pages.problem.many_collections', { limit: MOST_COLLECTIONS })
    for (const address of keysOfCollection(name)) {
      const clash = await clashAt(writer, actor, address, '')
      if (clash) throw refusal(clash, 'name')
    }
    const id = newId()
    await writer.db.collection.createMany({ data: { id, ownerId, name, settings, imported } })
    return collectionFrom(id, name, settings)
  })
}

/** Sets what is given. If a new permalink format would make any two addresses clash, nothing changes. */
export async function updateCollection(
  store: Store,
  actor: Actor,
  name: string,
  input: SettingsInput,
  imported?: Imported,
): Promise<Collection> {
  requireManager(actor.viewer, actor.owner)
  return writePages(store, actor.owner.id, async (writer) => {
    const before = await requireCollection(writer.reader, sourceOf(actor), name)
    const settings = checkSettings({ ...before, ...input })
    const collection = collectionFrom(before.id, before.name, settings)
    await writer.db.collection.updateMany({ where: { id: before.id }, data: { settings, imported } })

    if (collection.permalink !== before.permalink) await readdress(writer, actor, collection)
    if (collection.sort !== before.sort || collection.direction !== before.direction) await resort(writer, collection)
    if (collection.visibility !== before.visibility) await shareActivity(writer, actor, collection)
    return collection
  })
}

/** With all of its pages. */
export async function deleteCollection(store: Store, actor: Actor, name: string): Promise<void> {
  requireManager(actor.viewer, actor.owner)
  await writePages(store, actor.owner.id, async (writer) => {
    const { id } = await requireCollection(writer.reader, sourceOf(actor), name)
    await writer.db.$executeRaw`
      DELETE FROM "Activity" WHERE "ownerId" = ${actor.owner.id} AND "subject" = 'page'
        AND EXISTS (SELECT 1 FROM "Page" p WHERE p."id" = "subjectId" AND p."collectionId" = ${id})`
    await writer.db.collection.deleteMany({ where: { id } })
    writer.touch(topic.activity(actor.owner.id))
  })
}

function checkSettings(input: SettingsInput): Settings {
  const settings = parseInput(settingsSchema, input)
  fillScaffold(settings.scaffold, new Date(0), 'UTC')
  return settings
}

/** What the activity says of a page is as open as the page. */
async function shareActivity(writer: Writer, { owner }: Actor, { id, visibility }: Collection): Promise<void> {
  await writer.db.$executeRaw`
    UPDATE "Activity" SET "visibility" = ${visibility} WHERE "ownerId" = ${owner.id} AND "subject" = 'page'
      AND EXISTS (SELECT 1 FROM "Page" p WHERE p."id" = "subjectId" AND p."collectionId" = ${id} AND NOT p."draft")`
  writer.touch(topic.activity(owner.id))
}
