import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const SECONDS = Number(process.env.BENCH_SECONDS ?? 4)
/** Long enough for every user's first view and for the JIT compiler to settle. */
const WARM_UP_ROUNDS = 5
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5)
const SCRIPT = fileURLToPath(new URL('./requests.lua', import.meta.url))

export interface Load {
  url: string
  secretsFile: string
  /** The size of a reply that was checked to be the real page. The mean reply under load must be near it. */
  bytes: number
  cookie?: string
  gzip?: boolean
  /** Makes every 50th request a move of one of these widgets. */
  editing?: string[]
  connections?: number
  seconds?: number
}

/** Requests a second, from one run of wrk against loopback. Throws unless the replies were pages. */
export async function drive({
  url,
  secretsFile,
  bytes,
  cookie = 'mullion',
  gzip,
  editing,
  connections = 32,
  seconds = SECONDS,
}: Load): Promise<number> {
  const options = [
    '-t1',
    `-c${connections}`,
    `-d${seconds}s`,
    '--timeout',
    '20s',
    '-s',
    SCRIPT,
    ...(gzip ? ['-H', 'Accept-Encoding: gzip'] : []),
  ]
  const { stdout } = await promisify(execFile)('wrk', [
    ...options,
    url,
    '--',
    secretsFile,
    cookie,
    ...(editing ? ['50', ...editing] : []),
  ])
  const result = JSON.parse(stdout.split('RESULT ')[1])
  const mean = result.bytes / result.requests
  if (result.failed > 0 || !(mean > 0.8 * bytes && mean < 1.3 * bytes + 1000)) {
    throw new Error(
      `${url}: ${result.failed} of ${result.requests} requests failed, and the mean reply had ${mean} bytes, not ${bytes}.`,
    )
  }
  return result.requests / result.seconds
}

/** The median of each measure, taken in turn round after round, after some rounds that only warm up. */
export async function alternate<Name extends string>(
  measures: Record<Name, () => Promise<number>>,
  rounds = ROUNDS,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => Promise<number>>(measures)
  const results = entries.map((): number[] => [])
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    for (const [index, [, measure]] of entries.entries()) results[index].push(await measure())
  }
  return Object.fromEntries(
    entries.map(([name], index) => [name, median(results[index].slice(WARM_UP_ROUNDS))]),
  ) as Record<Name, number>
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]
}

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now()
  await work()
  return performance.now() - began
}

/** One line of the report. `holds` is left out for a figure with no bar. */
export function report(measure: string, figure: string, bar = '', holds?: boolean): void {
  console.log(`| ${measure} | ${figure} | ${bar} | ${holds === undefined ? '' : holds ? 'holds' : 'MISSED'} |`)
}

export function perSecond(rate: number): string {
  return `${rate.toLocaleString('en', { maximumFractionDigits: rate < 100 ? 1 : 0 })}/s`
}
