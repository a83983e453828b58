import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pino } from 'pino'
import { newSecret } from '../../../src/accounts/secret.js'
import { startSignIn } from '../../../src/accounts/sign-ins.js'
import { userNamed } from '../../../src/accounts/users.js'
import { closePortal, openPortal } from '../../../src/cli/open-portal.js'
import { readSettings } from '../../../src/cli/settings.js'
import { seedDemo } from '../../../src/demo/seed.js'
import { newId } from '../../../src/ids.js'
import type { Db } from '../../../src/store/types.js'

const SETTINGS_EACH = 10
const BATCH = 1000
const SLOTS = ['left_sidebar', 'main', 'right_sidebar']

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

  const secrets: string[] = []
  for (let first = 0; first < users; first += BATCH) {
    const batch = Array.from({ length: Math.min(BATCH, users - first) }, (_, index) => ({
      id: newId(),
      number: first + index,
      ...newSecret(),
    }))
    await store.write(({ db }) => insertUsers(db, batch, widgets))
    secrets.push(...batch.map(({ secret }) => secret))
  }
  const adminSecret = await startSignIn(store, (await userNamed(store, 'amara')).id, 'token', 'Benchmark')
  await closePortal(portal)

  const secretsFile = join(folder, 'secrets.txt')
  writeFileSync(secretsFile, secrets.join('\n'))
  return { env, secretsFile, secrets, adminSecret, widgetIds: widgets.map(({ id }) => id) }
}

async function insertUsers(
  db: Db,
  users: { id: string; number: number; secretHash: string }[],
  widgets: { id: string; name: string; key: string }[],
) {
  const createdAt = new Date()
  const named = (number: number) => ({
    username: `user${number}`,
    displayName: `User ${number}`,
    searchName: `user ${number} user${number}`,
  })
  await db.user.createMany({ data: users.map(({ id, number }) => ({ id, ...named(number), createdAt })) })
  await db.owner.createMany({ data: users.map(({ id }) => ({ id, kind: 'user', userId: id })) })
  await db.profile.createMany({ data: users.map(({ id }) => ({ ownerId: id })) })
  await db.widgetable.createMany({ data: users.map(({ id }) => ({ id, profileId: id })) })
  await db.signIn.createMany({
    data: users.map(({ id, secretHash }) => ({ id, userId: id, kind: 'browser', secretHash, label: '', createdAt })),
  })
  await db.layer.createMany({
    data: users.map(({ id }) => ({ id: `home:${id}`, widgetableId: 'home', ownerId: id, revision: 1, locks: [] })),
  })

  // Each has moved ten widgets in an order of their own, folded one of them, and chosen how many events to see.
  const settings = users.flatMap(({ id, number }) =>
    Array.from({ length: SETTINGS_EACH }, (_, index) => {
      const widget = widgets[(number + index) % widgets.length]
      const mixed = (number * 2_654_435_761 + index * 40_503) % 1_000_003
      const options = widget.name === 'events' ? { limit: 2 + (number % 4) } : undefined
      const position = { slot: SLOTS[mixed % SLOTS.length], rank: 1, key: `a${mixed % 10}${index}V` }
      return { layerId: `home:${id}`, widgetId: widget.id, ...position, folded: index === 0 || undefined, options }
    }),
  )
  await db.widgetSetting.createMany({ data: settings })
}
