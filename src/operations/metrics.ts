import type { Store } from '../store/types.js'

export interface Answered {
  method: string
  /** The route's pattern, never the address that was asked for: the number of series must stay bounded. */
  route: string
  status: number
  seconds: number
}

export interface Metrics {
  observe(answered: Answered): void
  /** In Prometheus's text format. */
  report(): Promise<string>
}

type Sample = [suffix: string, value: number]

interface Timing {
  /** How many took at most each of BOUNDS. */
  within: number[]
  seconds: number
}

const BOUNDS = [0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, Number.POSITIVE_INFINITY]

export function createMetrics(store: Store): Metrics {
  const requests = new Map<string, number>()
  const timings = new Map<string, Timing>()
  return {
    observe({ method, route, status, seconds }) {
      const where = `method="${method}",route=${JSON.stringify(route)}`
      const labels = `{${where},status="${status}"}`
      requests.set(labels, (requests.get(labels) ?? 0) + 1)
      const timing = timings.get(where) ?? { within: BOUNDS.map(() => 0), seconds: 0 }
      timings.set(where, {
        within: timing.within.map((count, index) => count + Number(seconds <= (BOUNDS[index] as number))),
        seconds: timing.seconds + seconds,
      })
    },
    report: async () =>
      [
        family('mullion_http_requests_total', 'counter', 'Requests answered.', [...requests]),
        family('mullion_http_request_duration_seconds', 'histogram', 'Time to answer.', [...timings].flatMap(buckets)),
        ...(await storeFamilies(store)),
        ...processFamilies(),
      ].join(''),
  }
}

function buckets([labels, { within, seconds }]: [string, Timing]): Sample[] {
  const bound = (index: number): string => String(BOUNDS[index]).replace('Infinity', '+Inf')
  return [
    ...within.map((count, index): Sample => [`_bucket{${labels},le="${bound(index)}"}`, count]),
    [`_sum{${labels}}`, seconds],
    [`_count{${labels}}`, within.at(-1) ?? 0],
  ]
}

async function storeFamilies(store: Store): Promise<string[]> {
  const up = await store.healthy()
  const { queries, writes, hits, misses, bytes } = store.stats()
  return [
    family('mullion_database_up', 'gauge', 'Whether the database answers.', Number(up)),
    family('mullion_database_queries_total', 'counter', 'Statements sent.', queries),
    family('mullion_database_writes_total', 'counter', 'Transactions committed.', writes),
    family('mullion_cache_hits_total', 'counter', 'Values found in the cache.', hits),
    family('mullion_cache_misses_total', 'counter', 'Values that had to be loaded.', misses),
    family('mullion_cache_bytes', 'gauge', 'Estimated size of the cache.', bytes),
  ]
}

function processFamilies(): string[] {
  const { rss, heapUsed } = process.memoryUsage()
  const { user, system } = process.cpuUsage()
  const peak = process.resourceUsage().maxRSS * 1024
  const busy = performance.eventLoopUtilization().active
  return [
    family('process_resident_memory_bytes', 'gauge', 'Resident memory.', rss),
    family('process_resident_memory_peak_bytes', 'gauge', 'The most resident memory so far.', peak),
    family('process_cpu_seconds_total', 'counter', 'User and system CPU time.', (user + system) / 1e6),
    family('process_start_time_seconds', 'gauge', 'Start, since the Unix epoch.', performance.timeOrigin / 1000),
    family('nodejs_heap_size_used_bytes', 'gauge', 'JavaScript heap in use.', heapUsed),
    family('nodejs_eventloop_active_seconds_total', 'counter', 'Time that the event loop was busy.', busy / 1000),
  ]
}

function family(name: string, type: string, help: string, value: number | Sample[]): string {
  const samples = typeof value === 'number' ? [['', value]] : value
  const lines = samples.map(([suffix, sample]) => `${name}${suffix} ${sample}\n`)
  return `# HELP ${name} ${help}\n# TYPE ${name} ${type}\n${lines.join('')}`
}
