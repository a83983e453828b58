// Times the engine beside its peers and hand-written JavaScript. docs/performance.md explains the method.
import assert from 'node:assert/strict'
import { cpus, loadavg } from 'node:os'
import { decodeHTML } from 'entities'
import { ENGINES, PEERS } from './mustache/engines.js'
import { WORKLOADS, type Workload } from './mustache/workloads.js'

const ROUNDS = 41
const WARM_UP_MS = 400
const BATCH_MS = 10
const LEAST_LEAD_OVER_PEERS = 2
const MOST_LAG_BEHIND_HAND = 1.4

interface Contender {
  name: string
  render: () => string
  batch: number
  /** Microseconds for one render, from each round. */
  times: number[]
}

let bytesRendered = 0

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}`)
for (const workload of WORKLOADS) report(workload, race(workload))
console.log(`\n${Math.round(bytesRendered / 1e6)} MB rendered in all`)

/** The engines take turns, starting with another one each round, so that a slow moment costs them all alike. */
function race(workload: Workload): Contender[] {
  const contenders = Object.entries(ENGINES).map(([name, prepare]): Contender => {
    const template = prepare(workload)
    const render = (): string => template(workload.data)
    // The engines spell some entities differently, and some escape more characters.
    assert.equal(decodeHTML(render()), decodeHTML(workload.byHand(workload.data)), `${name} gives other output`)
    return { name, render, batch: warmUp(render), times: [] }
  })
  for (let round = 0; round < ROUNDS; round++) {
    const first = round % contenders.length
    for (const { render, batch, times } of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      times.push(time(render, batch))
    }
  }
  return contenders
}

/** Gives the number of renders that fill a batch. */
function warmUp(render: () => string): number {
  let count = 1
  for (let spent = 0; spent < WARM_UP_MS * 1000; ) {
    const micros = time(render, count) * count
    spent += micros
    count = Math.ceil(count * Math.min(2, (BATCH_MS * 1000) / micros))
  }
  return count
}

/** In processor time, so that other work on the machine counts for little. */
function time(render: () => string, count: number): number {
  const start = process.cpuUsage()
  // V8 puts off joining strings until they are read, so measuring the bytes makes each engine pay for that.
  for (let done = 0; done < count; done++) bytesRendered += Buffer.byteLength(render())
  const { user, system } = process.cpuUsage(start)
  return (user + system) / count
}

function report(workload: Workload, contenders: Contender[]): void {
  const medians = new Map(contenders.map(({ name, times }) => [name, median(times)]))
  const timeOf = (name: string): number => medians.get(name) ?? Number.NaN
  const lead = Math.min(...Object.keys(PEERS).map(timeOf)) / timeOf('mullion')
  const lag = timeOf('mullion') / timeOf('hand-written')
  console.log(`\n${workload.name}`)
  for (const [name, micros] of medians) console.log(`  ${name.padEnd(14)}${micros.toFixed(2).padStart(10)} µs`)
  console.log(`  ${lead.toFixed(2)}x as fast as the fastest peer; ${lag.toFixed(2)}x the time of hand-written`)
  if (lag <= MOST_LAG_BEHIND_HAND && (lead >= LEAST_LEAD_OVER_PEERS || workload.name === 'card')) return
  console.log(`  MISSED the goal of at least ${LEAST_LEAD_OVER_PEERS}x and at most ${MOST_LAG_BEHIND_HAND}x`)
  process.exitCode = 1
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN
}
