import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pino } from 'pino'
import { newSecret } from '../../../src/accounts/secret.js'
import { startSignIn } from '../../../src/accounts/sign-ins.js'
import { userNamed } from '../../../src/accounts/users.js'
import { closePortal, openPortal } from '../../../src/cli/open-portal.js'
import { readSettings } from '../../../src/cli/settings.js'
import { inStatements } from '../../../src/content/pages/write/listing.js'
import { seedDemo } from '../../../src/demo/seed.js'
import { newId } from '../../../src/ids.js'
import { type Db, Prisma } from '../../../src/store/types.js'

const SETTINGS_EACH = 10
const NUMBERED = Prisma.raw(
  `(SELECT "id", CAST(substr("username", 5) AS BIGINT) AS n FROM "User" WHERE "username" LIKE 'user%' ORDER BY "id") AS people`,
)

export interface Seeded {
  env: { MULLION_DATA: string; DATABASE_URL?: string }
  /** A file with one sign-in's secret on each line, and the same as a list. */
  secretsFile: string
  secrets: string[]
  adminSecret: string
  /** The home page's widgets that a user may move. */
  widgetIds: string[]
}

/** The demo's site, whose home has 12 widgets, with `users` more people who have each changed ten of them. */
export async function seedSite(folder: string, users: number, databaseUrl?: string): Promise<Seeded> {
  const env = { MULLION_DATA: folder, DATABASE_URL: databaseUrl }
  const portal = await openPortal(readSettings(env), pino({ level: 'error' }))
  const { store } = portal
  await seedDemo(portal, new Date())
  const widgets = await store.db.widget.findMany({
    where: { layerId: 'home:site', name: { not: 'note' } },
    orderBy: { name: 'asc' },
  })

  const people = Array.from({ length: users }, (_, number) => ({ id: newId(), number, ...newSecret() }))
  await store.write(({ db }) => insertUsers(db, people))
  await store.write(({ db }) => insertSettings(db, widgets))
  const secrets = people.map(({ secret }) => secret)
  const adminSecret = await startSignIn(store, (await userNamed(store, 'amara')).id, 'token', 'Benchmark')
  await closePortal(portal)

  const secretsFile = join(folder, 'secrets.txt')
  writeFileSync(secretsFile, secrets.join('\n'))
  return { env, secretsFile, secrets, adminSecret, widgetIds: widgets.map(({ id }) => id) }
}

// In SQL, since a million rows take minutes to pass through Prisma.
async function insertUsers(db: Db, users: { id: string; number: number; secretHash: string }[]) {
  const now = new Date().toISOString().replace('Z', '+00:00')
  const names = users.map(({ id, number }) => [
    id,
    `user${number}`,
    `User ${number}`,
    `user ${number} user${number}`,
    now,
  ])
  for (const rows of inStatements(names)) {
    await db.$executeRaw`INSERT INTO "User" ("id", "username", "displayName", "searchName", "createdAt") VALUES ${rows}`
  }
  for (const rows of inStatements(users.map(({ id, secretHash }) => [id, id, 'browser', secretHash, '', now]))) {
    await db.$executeRaw`INSERT INTO "SignIn" ("id", "userId", "kind", "secretHash", "label", "createdAt") VALUES ${rows}`
  }
  await db.$executeRaw`INSERT INTO "Owner" ("id", "kind", "userId") SELECT "id", 'user', "id" FROM ${NUMBERED}`
  await db.$executeRaw`INSERT INTO "Profile" ("ownerId") SELECT "id" FROM ${NUMBERED}`
  await db.$executeRaw`INSERT INTO "Widgetable" ("id", "profileId") SELECT "id", "id" FROM ${NUMBERED}`
  await db.$executeRaw`
    INSERT INTO "Layer" ("id", "widgetableId", "ownerId", "revision", "locks")
    SELECT 'home:' || "id", 'home', "id", 1, '[]' FROM ${NUMBERED}`
}

/** Each has moved ten widgets in an order of their own, folded one of them, and chosen how many events to see. */
async function insertSettings(db: Db, widgets: { id: string; name: string }[]) {
  for (const [place, { id, name }] of widgets.entries()) {
    const index = `((${place} + n) % ${widgets.length})`
    const mixed = `((n * 2654435761 + ${index} * 40503) % 1000003)`
    const limits = [2, 3, 4, 5].map((limit) => `WHEN ${limit % 4} THEN json('{"limit":${limit}}')`)
    await db.$executeRawUnsafe(`
      INSERT INTO "WidgetSetting" ("layerId", "widgetId", "slot", "rank", "key", "folded", "options")
      SELECT 'home:' || "id", '${id}',
        CASE ${mixed} % 3 WHEN 0 THEN 'left_sidebar' WHEN 1 THEN 'main' ELSE 'right_sidebar' END,
        1, 'a' || (${mixed} % 10) || ${index} || 'V', CASE WHEN ${index} = 0 THEN TRUE END,
        ${name === 'events' ? `CASE n % 4 ${limits.join(' ')} END` : 'NULL'}
      FROM ${NUMBERED.sql} WHERE ${index} < ${SETTINGS_EACH}`)
  }
}
