import { setTimeout as sleep } from 'node:timers/promises'
import { startServer } from '../../support/command.js'
import { alternate, drive, median, millisecondsOf, perSecond, report } from './load.js'
import type { Seeded } from './seed.js'
import { memoryOf, type Served, serveCounting, serveSite } from './servers.js'

const EDITS = '/widgetables/home/edits'
const SOAK_SLICES = 8
const SOAK_SLICE_SECONDS = 15

async function edit(client: Served['admin'], body: object): Promise<void> {
  const { status, text } = await client.api('POST', EDITS, body)
  if (status !== 200) throw new Error(text)
}

/** The same work on a small site and a large one, one request at a time. */
export async function measureScale(small: Seeded, large: Seeded): Promise<void> {
  const sites = [await serveSite(small), await serveSite(large)]
  let turn = 0
  const works: Record<string, (site: Served, user: number) => Promise<unknown>> = {
    "A user's first view": (site, user) => site.home(user),
    'An edit': (site, user) =>
      edit(site.user(user), {
        layer: 'user',
        edits: [{ op: 'move', id: site.seeded.widgetIds[user % 11], slot: 'main', after: null }],
      }),
    'A change of the site default, and the next view': async (site, user) => {
      await edit(site.admin, {
        layer: 'site',
        edits: [{ op: 'configure', id: site.seeded.widgetIds[4], options: { title: `Title ${user}` } }],
      })
      await site.home(user)
    },
  }
  for (const [name, work] of Object.entries(works)) {
    const times: number[][] = [[], []]
    for (let count = 0; count < 300; count++, turn++) {
      for (const [index, site] of sites.entries()) {
        const user = 1 + ((turn * 7919) % (site.seeded.secrets.length - 1))
        times[index].push(await millisecondsOf(() => work(site, user)))
      }
    }
    const [few, many] = times.map(median)
    report(
      `${name}, 100,000 users against 1,000`,
      `${(many / few).toFixed(2)}x (${many.toFixed(1)} against ${few.toFixed(1)} ms)`,
      'within 1.5x',
      many / few <= 1.5,
    )
  }
  for (const site of sites) await site.stop()
}

export async function measureAdminWork(large: Seeded): Promise<void> {
  const site = await serveCounting(large)
  const [first, second] = large.widgetIds
  const edits = [
    { op: 'lock', id: first, locks: ['move'] },
    { op: 'move', id: second, slot: 'main', after: null },
  ]
  await edit(site.admin, { layer: 'site', draft: true, edits })
  const paths = {
    "A draft's impact": '/api/v1/widgetables/home/draft?layer=site',
    'What people do with the default': '/api/v1/widgetables/home/usage?layer=site',
    "The admin's list of users": '/admin/users',
    'A search in it': '/admin/users?q=user9999',
  }
  for (const [name, path] of Object.entries(paths)) {
    let [ms, longestView, finished] = [0, 0, false]
    const queries = await site.queriesOf(async () => {
      const asking = millisecondsOf(async () => {
        const { status, text } = await site.admin.get(path)
        if (status !== 200) throw new Error(`${path}: ${text}`)
      }).finally(() => (finished = true))
      while (!finished) longestView = Math.max(longestView, await millisecondsOf(() => site.home(0)))
      ms = await asking
    })
    report(
      `${name}, 100,000 users`,
      `${queries} queries, ${ms.toFixed(0)} ms; the slowest view meanwhile ${longestView.toFixed(0)} ms`,
    )
  }
  await site.admin.api('DELETE', '/widgetables/home/draft?layer=site')
  await site.stop()
}

export async function measureMemory(large: Seeded): Promise<void> {
  const idle = await startServer(large.env)
  await sleep(15_000)
  const atRest = memoryOf(idle.child)
  await idle.stop()
  report('Memory, idle', `${atRest} MB`, '160 MB', atRest <= 160)

  const site = await serveSite(large)
  const seconds = SOAK_SLICES * SOAK_SLICE_SECONDS
  const soak = drive({ ...site.gzipLoad, editing: large.widgetIds, seconds })
  const levels: number[] = []
  while (levels.length < SOAK_SLICES)
    levels.push(await sleep(SOAK_SLICE_SECONDS * 1000).then(() => memoryOf(site.child)))
  const rate = await soak
  const figure = `${levels.join(', ')} MB over ${Math.round(rate * seconds)} requests at ${perSecond(rate)}`
  report(
    `Memory every ${SOAK_SLICE_SECONDS} s of a soak over 100,000 users`,
    figure,
    'level, under 400 MB',
    Math.max(...levels) < 400,
  )
  await site.stop()
}

export async function measureCachesOff(small: Seeded, peer?: () => Promise<number>): Promise<void> {
  const site = await serveSite(small, { MULLION_CACHE_MB: '0' })
  const rates = await alternate({ ours: () => drive({ ...site.load, connections: 4 }), peer: peer ?? (async () => 0) })
  const ratio = rates.ours / rates.peer
  if (peer)
    report(
      "Caches off, against Redmine's My page",
      `${ratio.toFixed(1)}x (${perSecond(rates.ours)} against ${perSecond(rates.peer)})`,
      'at least 10x',
      ratio >= 10,
    )
  else report('Caches off (Redmine is not installed)', perSecond(rates.ours))
  await site.stop()
}
