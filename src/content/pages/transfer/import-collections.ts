import { z } from 'zod'
import { VISIBILITIES } from '../../../accounts/access.js'
import { Problem } from '../../../problem.js'
import { type Collection, collectionsOf } from '../collections.js'
import { type Settings, settingsSchema } from '../settings.js'
import { createCollection, type SettingsInput, updateCollection } from '../write/collections.js'
import { fillScaffold } from '../write/scaffold.js'
import { type Run, reasonFor } from './run.js'

const importedSchema = z.object({ origin: z.string(), settings: z.record(z.string(), z.unknown()) })

/**
 * Makes the collection, or brings it up to what changed in the folder's configuration since the last run. Settings
 * that were chosen here, or by another folder, stay. Gives the reason why it cannot take the folder's pages, if any.
 */
export async function importCollection(
  run: Run,
  name: string,
  given: SettingsInput,
  undecided = false,
): Promise<string | undefined> {
  const { store, actor, origin } = run
  const settings = validSettings(run, name, given)
  const existing = (await collectionsOf(store, actor.owner.id)).find((collection) => collection.name === name)
  try {
    if (!existing) await createCollection(store, actor, { ...settings, name }, { origin, settings })
    else if (!undecided) return await followChanges(run, existing, settings)
  } catch (error) {
    if (!(error instanceof Problem)) throw error
    if (!existing) return `The collection ${name} cannot be made. ${reasonFor(error)}`
    run.note('warning', `${name}/`, `Its new settings were not applied. ${reasonFor(error)}`)
  }
  return undefined
}

async function followChanges(
  run: Run,
  collection: Collection,
  settings: Partial<Settings>,
): Promise<string | undefined> {
  const { store, actor, origin } = run
  const { id, name } = collection
  const row = await store.db.collection.findUnique({ where: { id }, select: { imported: true } })
  const earlier = importedSchema.safeParse(row?.imported).data
  if (earlier?.origin !== origin) {
    if (VISIBILITIES.indexOf(settings.visibility ?? 'public') > VISIBILITIES.indexOf(collection.visibility)) {
      return `The collection ${name} is open to more people here than it was there. Close it first.`
    }
    if (settings.permalink && settings.permalink !== collection.permalink) {
      run.note(
        'warning',
        `${name}/`,
        `This collection exists and keeps its permalink ${collection.permalink}. Addresses like ${settings.permalink} redirect.`,
      )
    }
    return undefined
  }
  const changes = Object.entries(settings).filter(([key, value]) => earlier.settings[key] !== value)
  if (changes.length > 0) await updateCollection(store, actor, name, Object.fromEntries(changes), { origin, settings })
  return undefined
}

function validSettings(run: Run, name: string, given: SettingsInput): Partial<Settings> {
  const entries = Object.entries(settingsSchema.shape).flatMap(([key, schema]) => {
    const value = given[key as keyof Settings]
    if (value === undefined || value === null) return []
    const { success, data } = schema.safeParse(value)
    if (success && (key !== 'scaffold' || isScaffold(String(data)))) return [[key, data]]
    // Falling back on the default would publish what was meant to be closed.
    if (key === 'visibility') return [[key, 'members']]
    run.note(
      'warning',
      `${name}/`,
      `Its setting ${key} cannot be ${JSON.stringify(value).slice(0, 60)}, and is left at the default.`,
    )
    return []
  })
  return Object.fromEntries(entries)
}

function isScaffold(text: string): boolean {
  try {
    return Boolean(fillScaffold(text, new Date(0), 'UTC'))
  } catch {
    return false
  }
}
