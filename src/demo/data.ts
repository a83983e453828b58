import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { DAY_MS } from '../durations.js'

export function readDataFile(name: string): Buffer {
  return readFileSync(new URL(`./data/${name}`, import.meta.url))
}

/** Unchecked here: each verb that it is given to checks its own input. */
export function readData<Shape>(name: string): Shape {
  return parse(readDataFile(`${name}.yml`).toString())
}

/** As `YYYY-MM-DD`. */
export function dayFrom(today: Date, days: number): string {
  return new Date(today.getTime() + days * DAY_MS).toISOString().slice(0, 10)
}
