import { join } from 'node:path'
import { startPostgres } from '../../support/postgres.js'
import { alternate, drive, perSecond, report } from './load.js'
import { seedSite } from './seed.js'
import { type Served, serveSite } from './servers.js'

export async function measurePostgres(folder: string, users: number): Promise<void> {
  const postgres = await startPostgres()
  try {
    const seeded = await seedSite(join(folder, 'postgresql'), users, await postgres.createDatabase())
    const sites = [await serveSite(seeded), await serveSite(seeded)]
    const total = (used: Served[], editing?: string[]) => async () => {
      const rates = await Promise.all(used.map(({ load }) => drive({ ...load, editing })))
      return rates.reduce((sum, rate) => sum + rate)
    }
    for (const [name, used] of [
      ['one process', sites.slice(1)],
      ['two processes', sites],
    ] as const) {
      const { warm } = await alternate({ warm: total(used) }, 3)
      const { editing } = await alternate({ editing: total(used, seeded.widgetIds) }, 3)
      report(`PostgreSQL, ${name}: warm; one in 50 an edit`, `${perSecond(warm)}; ${perSecond(editing)}`)
    }
    for (const site of sites) await site.stop()
  } finally {
    await postgres.stop()
  }
}
