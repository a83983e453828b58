import type { Template } from '../mustache/index.js'

const MOST_ROUNDS = 6

/** The value under `key` if it is loaded. If not, it starts `load` and gives undefined for this round. */
export type Demand = <T>(key: string, load: () => Promise<T>) => T | undefined

/**
 * Draws a template whose data has getters for things that must be awaited, loading only those that it reaches. Each
 * round that met something not yet loaded is thrown away, and drawn again once that is there.
 */
export async function renderOnDemand(template: Template, dataFor: (demand: Demand) => unknown): Promise<string> {
  const values = new Map<string, unknown>()
  const loading = new Map<string, Promise<unknown>>()
  const data = dataFor(<T>(key: string, load: () => Promise<T>): T | undefined => {
    if (!values.has(key) && !loading.has(key)) {
      const loaded = load().then((value) => values.set(key, value))
      // If the template throws, nobody awaits this.
      loaded.catch(() => {})
      loading.set(key, loaded)
    }
    return values.get(key) as T | undefined
  })

  for (let round = 1; round <= MOST_ROUNDS; round++) {
    const html = template(data)
    if (loading.size === 0) return html
    await Promise.all(loading.values())
    loading.clear()
  }
  throw new Error(`The template still asks for more data after ${MOST_ROUNDS} rounds of loading.`)
}
