import { alternate, drive, perSecond, report } from './load.js'
import type { Seeded } from './seed.js'
import { serveBare, serveSite } from './servers.js'

export async function measureThroughput(seeded: Seeded): Promise<void> {
  const site = await serveSite(seeded)
  const bare = await serveBare(seeded.env.MULLION_DATA, site.page)
  const pages = new Set<string>()
  for (let number = 0; number < seeded.secrets.length; number++) pages.add(await site.home(number))
  if (pages.size !== seeded.secrets.length) throw new Error('Two users were sent the same page.')

  const rates = await alternate({
    bare: () => drive({ ...site.load, url: bare.url }),
    editing: () => drive({ ...site.load, editing: seeded.widgetIds }),
    bareGzip: () => drive({ ...site.gzipLoad, url: `${bare.url}/gzip` }),
    warm: () => drive(site.load),
    gzip: () => drive(site.gzipLoad),
  })
  const compare = (measure: string, ours: number, theirs: number, bar: number) =>
    report(
      measure,
      `${(ours / theirs).toFixed(2)} (${perSecond(ours)} against ${perSecond(theirs)})`,
      `at least ${bar}`,
      ours / theirs >= bar,
    )
  report('The page', `${site.load.bytes} bytes, ${site.gzipLoad.bytes} compressed`)
  compare('Warm view, against bare Fastify', rates.warm, rates.bare, 0.25)
  compare('The same with gzip, against bare Fastify compressing', rates.gzip, rates.bareGzip, 0.5)
  compare('One request in 50 an edit, against the warm rate', rates.editing, rates.warm, 0.5)
  bare.stop()
  await site.stop()
}
