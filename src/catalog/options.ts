import { isDeepStrictEqual } from 'node:util'
import { type Phrase, Problem } from '../problem.js'
import { readValue } from './options/value.js'
import type { Definition, Options } from './types.js'

type WithOptions = Pick<Definition, 'options'>

const MOST_FIELDS = 50

/** Values from JSON or a form, as they are stored. `null` passes through. A problem names each bad `options.NAME`. */
export function parseOptions({ options }: WithOptions, given: Options): Options {
  const values: Options = {}
  const faults: [string, Phrase][] = []
  for (const [name, typed] of Object.entries(given)) {
    const spec = options.find((option) => option.name === name)
    const reading = spec ? readValue(spec, typed) : { fault: unknownOption(options) }
    if ('fault' in reading) faults.push([`options.${name}`, reading.fault])
    else values[name] = reading.value
  }
  if (faults.length === 0) return values
  const fields = Object.fromEntries(faults.slice(0, MOST_FIELDS))
  throw new Problem('invalid', 'problem.invalid', undefined, { fields })
}

/** Whether a stored value is still right as it stands. The definition may have changed since it was stored. */
export function acceptsValue({ options }: WithOptions, name: string, stored: unknown): boolean {
  const spec = options.find((option) => option.name === name)
  return spec !== undefined && stored !== null && isDeepStrictEqual(readValue(spec, stored), { value: stored })
}

/** The options without the secrets. */
export function publicOptions({ options }: WithOptions, values: Options): Options {
  const secrets = options.filter(({ type }) => type === 'secret').map(({ name }) => name)
  if (secrets.length === 0) return values
  return Object.fromEntries(Object.entries(values).filter(([name]) => !secrets.includes(name)))
}

function unknownOption(options: WithOptions['options']): Phrase {
  return { key: 'catalog.value.unknown', values: { options: options.map(({ name }) => name).join(', ') } }
}
