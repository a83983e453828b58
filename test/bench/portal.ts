// npm run bench [-- PART...]. It needs Linux and wrk, and sends load to loopback only.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { measurePostgres } from './portal/postgresql.js'
import { withRedmine } from './portal/redmine.js'
import { measureAdminWork, measureCachesOff, measureMemory, measureScale } from './portal/scale.js'
import { type Seeded, seedSite } from './portal/seed.js'
import { measureThroughput } from './portal/throughput.js'
import { measureGrowth, measureInBrowser } from './portal/weight.js'

const folder = mkdtempSync(join(tmpdir(), 'mullion-bench-'))
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))

function seededOnce(users: number): () => Promise<Seeded> {
  let seeded: Promise<Seeded> | undefined
  return () => {
    seeded ??= seedSite(join(folder, `${users}`), users)
    return seeded
  }
}
const [small, large] = [seededOnce(1000), seededOnce(100_000)]

const PARTS: Record<string, () => Promise<void>> = {
  throughput: async () => measureThroughput(await small()),
  uncached: () => withRedmine(folder, async (peer) => measureCachesOff(await small(), peer)),
  growth: async () => measureGrowth(await small()),
  browser: async () => measureInBrowser(await small()),
  scale: async () => measureScale(await small(), await large()),
  admin: async () => measureAdminWork(await large()),
  memory: async () => measureMemory(await large()),
  postgresql: () => measurePostgres(folder, 1000),
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name))
if (unknown || spawnSync('wrk', ['--version']).error) {
  console.error(
    unknown ? `There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.` : 'Install wrk first.',
  )
  process.exit(1)
}

console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model}\n`)
console.log('| Measure | Result | Bar | |\n|---|---|---|---|')
for (const name of wanted) await PARTS[name]()
