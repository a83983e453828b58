import type { Locale } from '../language/locale.js'
import { parseInput } from '../problem.js'
import { topic } from '../store/topics.js'
import type { Reader, Store } from '../store/types.js'
import { deadLink, findLink, hasAdmin } from './links.js'
import { lineSchema } from './names.js'
import { signUpSchema } from './sign-up.js'
import { SITE_ID } from './site.js'
import { insertUser, lockUsernames, withHashedPassword } from './users.js'
import type { User } from './viewer.js'

const setUpSchema = signUpSchema.extend({ siteName: lineSchema(100).optional() })

export async function checkSetUp(reader: Reader, secret: string): Promise<void> {
  await findLink(reader, 'setup', secret)
  if (await hasAdmin(reader)) throw deadLink('setup')
}

/** Makes the first admin, names the site, and gives it the language and time zone in which that admin reads. */
export async function setUp(store: Store, secret: string, input: unknown, locale?: Locale): Promise<User> {
  await checkSetUp(store, secret)
  const { siteName, ...account } = parseInput(setUpSchema, input)
  const user = await withHashedPassword({ ...account, admin: true })

  return store.write(async (writer) => {
    // Each start prints another link, and two of them may be used at once.
    await lockUsernames(writer)
    await checkSetUp(writer.reader, secret)
    const data = { name: siteName || undefined, language: locale?.language, timeZone: locale?.timeZone }
    await writer.db.site.update({ where: { id: SITE_ID }, data })
    writer.touch(topic.site)
    return insertUser(writer, user)
  })
}
