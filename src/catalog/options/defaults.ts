import { catalogueFor } from '../../language/messages.js'
import type { Place } from '../../text/file-error.js'
import { suggest } from '../../text/nearest.js'
import { FileError, type YamlFile } from '../../text/yaml.js'
import { type Findings, noting } from '../findings.js'
import type { OptionSpec, Options } from '../types.js'
import { readValue } from './value.js'

/** The good ones of the values under `path` in a YAML file. Each bad one becomes a finding. */
export function readDefaults(
  specs: OptionSpec[],
  given: Options,
  { file, locate, path = [] }: Pick<YamlFile, 'locate'> & { file: string; path?: string[] },
  findings: Findings,
): Options {
  const values: Options = {}
  for (const [name, typed] of Object.entries(given)) {
    noting(findings, () => {
      const spec = specs.find((option) => option.name === name)
      if (!spec) {
        const fix = suggest(
          name,
          specs.map((option) => option.name),
        )
        throw new FileError(
          file,
          locate([...path, name], 'key'),
          `There is no option "${name}".`,
          fix,
          'unknown-option',
        )
      }
      values[name] = readDefault(spec, typed, file, locate([...path, name]))
    })
  }
  return values
}

/** An option's value as a file gives it. */
export function readDefault(spec: OptionSpec, typed: unknown, file: string, place: Place): unknown {
  const refusal = (reason: string, fix: string): FileError => new FileError(file, place, reason, fix, 'invalid-default')
  if (spec.type === 'secret') {
    throw refusal(`The secret "${spec.name}" cannot be kept in a file.`, "Type it into the widget's settings.")
  }
  if (typed === null && spec.type === 'colour') {
    throw refusal(`"${spec.name}" is empty.`, 'Put quotes around a colour: without them, # starts a comment.')
  }

  const reading = readValue({ ...spec, required: false }, typed ?? '')
  if ('value' in reading) return reading.value
  const { key, values } = reading.fault
  const reason = `"${spec.name}" cannot be ${JSON.stringify(typed).slice(0, 60)}.`
  if (key === 'input.one_of') throw refusal(reason, suggest(String(typed), spec.choices ?? []))
  const quoting = key === 'input.expected.string' ? ' Put quotes around it.' : ''
  throw refusal(reason, catalogueFor('en').t(key, values) + quoting)
}
