import { z } from 'zod'
import { parseInput } from '../problem.js'
import { topic } from '../store/topics.js'
import type { Store } from '../store/types.js'
import { requireUser } from './access.js'
import { languageSchema, orNone, timeZoneSchema } from './locale-input.js'
import { searchNameOf, titleSchema } from './names.js'
import { THEMES, type User, type Viewer } from './viewer.js'

/** Whatever is left out stays as it is. Without a language or a zone the browser's counts, else the site's. */
export const preferencesSchema = z
  .object({
    displayName: titleSchema,
    language: orNone(languageSchema),
    timeZone: orNone(timeZoneSchema),
    theme: z.enum(THEMES),
  })
  .partial()

export async function updatePreferences(store: Store, viewer: Viewer, input: unknown): Promise<User> {
  const user = requireUser(viewer)
  const change = parseInput(preferencesSchema, input)
  const searchName = change.displayName && searchNameOf(change.displayName, user.username)

  await store.write(async (writer) => {
    await writer.db.user.updateMany({ where: { id: user.id }, data: { ...change, searchName } })
    writer.touch(topic.user(user.id))
    if (searchName && change.displayName !== user.displayName) writer.touch(topic.owner(user.id), topic.people)
  })
  return { ...user, ...change }
}
