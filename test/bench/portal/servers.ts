import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { createClient } from '../../support/client.js'
import { startServer } from '../../support/command.js'
import { freePort } from '../../support/postgres.js'
import type { Seeded } from './seed.js'

const METRICS_TOKEN = 'benchmark-metrics-token'

export type Served = Awaited<ReturnType<typeof serveSite>>

/** A real `mullion serve` on the settings that we ship, and `env`. */
export async function serveSite(seeded: Seeded, env: Record<string, string> = {}) {
  const server = await startServer({ ...seeded.env, ...env })
  const user = (number: number) => createClient(server.url, seeded.secrets[number])

  /** The home page of one user, checked to be theirs and whole. */
  async function home(number: number, widgets = 12): Promise<string> {
    const { status, text } = await user(number).get('/')
    const found = text.match(/data-widget=/g)?.length
    const unfinished = /<[^<]*data-(failed|pending)[^>]*>/.exec(text)?.[0] ?? ''
    if (status !== 200 || found !== widgets || !text.includes(`>User ${number}<`) || unfinished) {
      throw new Error(`User ${number} did not get their page: status ${status}, ${found} widgets. ${unfinished}`)
    }
    return text
  }

  // The very first view loads the readers of feeds and calendars, and may come with placeholders.
  for (const id of seeded.widgetIds) await user(0).api('GET', `/widgetables/home/widgets/${id}/data`)
  const page = await home(0)
  const load = { url: server.url, secretsFile: seeded.secretsFile, bytes: Buffer.byteLength(page) }
  const admin = createClient(server.url, seeded.adminSecret)
  return {
    ...server,
    seeded,
    user,
    admin,
    home,
    page,
    load,
    gzipLoad: { ...load, gzip: true, bytes: gzipSync(page).length },
  }
}

/** A server of its own, since counting requests for /metrics is not among the settings that we ship. */
export async function serveCounting(seeded: Seeded) {
  const server = await serveSite(seeded, { MULLION_METRICS_TOKEN: METRICS_TOKEN })
  const queries = async () => {
    const { text } = await server.visitor.get('/metrics', { authorization: `Bearer ${METRICS_TOKEN}` })
    return Number(/^\w+queries\w* (\d+)/m.exec(text)?.[1])
  }
  async function queriesOf(work: () => Promise<unknown>): Promise<number> {
    // Reading the metrics checks the database's health, which is a query too.
    const [first, before] = [await queries(), await queries()]
    await work()
    return (await queries()) - before - (before - first)
  }
  return { ...server, queriesOf }
}

export async function serveBare(folder: string, page: string) {
  const file = join(folder, 'page.html')
  writeFileSync(file, page)
  const port = await freePort()
  const child = spawn(process.execPath, [fileURLToPath(new URL('./bare.mjs', import.meta.url)), file, `${port}`])
  process.on('exit', () => child.kill())
  await once(child.stdout, 'data')
  return { url: `http://127.0.0.1:${port}`, stop: () => child.kill() }
}

/** Resident memory, in MB. */
export function memoryOf({ pid }: { pid?: number }): number {
  return Math.round(Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024)
}
