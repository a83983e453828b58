import { type Phrase, Problem, parseInput } from '../../problem.js'
import { decodeText, EncodingError } from '../../text/decode.js'
import { FileError, type Place } from '../../text/file-error.js'
import { readYaml, type YamlFile } from '../../text/yaml.js'
import type { Speaker } from '../words.js'
import { type LayerFile, layerFileSchema } from './format.js'

/** Something wrong at a dotted path of the file. */
export interface Fault {
  path: string
  phrase: Phrase
}

const MOST_FAULTS = 20

/** A file's text. Bytes in a legacy code page are refused rather than guessed at. */
export function layerText(file: string | Uint8Array): string {
  try {
    return typeof file === 'string' ? file : decodeText(file, { fallback: 'refuse' })
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error
    throw new Problem('invalid', 'editing.import.encoding', { line: error.line }, { field: 'file' })
  }
}

export function readLayerFile(file: string | Uint8Array, speaker: Speaker): YamlFile<LayerFile> {
  const yaml = readSyntax(layerText(file), speaker)
  if (!(yaml.value instanceof Object && 'mullion' in yaml.value)) {
    throw refusal(yaml, [{ path: '', phrase: { key: 'editing.import.not_a_layer' } }], speaker)
  }
  try {
    return { ...yaml, value: parseInput(layerFileSchema, yaml.value) }
  } catch (error) {
    throw refusal(yaml, faultsIn(error, ''), speaker)
  }
}

/** The fields of a problem, as faults below `path`. Any other error is thrown on. */
export function faultsIn(error: unknown, path: string): Fault[] {
  if (!(error instanceof Problem)) throw error
  const fields = Object.entries(error.fields)
  if (fields.length === 0) return [{ path, phrase: error.phrase }]
  return fields.map(([field, phrase]) => ({ path: path ? `${path}.${field}` : field, phrase }))
}

/** One problem that names each fault with its line. */
export function refusal({ locate }: YamlFile, faults: readonly Fault[], { t }: Speaker): Problem {
  return located(
    faults.map(({ path, phrase }) => {
      const steps = path.split('.')
      const place = locate(steps, 'key')
      const key = steps.findLast((step) => !/^\d*$/.test(step))
      const values = { line: place.line, key: key ?? '', reason: t(phrase.key, phrase.values) }
      return { ...place, message: t(key ? 'editing.import.at_key' : 'editing.import.at_line', values) }
    }),
  )
}

function readSyntax(text: string, { t }: Speaker): YamlFile {
  try {
    return readYaml(text, 'file')
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    const { line, column, reason, fix = '' } = error
    throw located([{ line, column, message: t('editing.import.at_line', { line, reason: `${reason} ${fix}`.trim() }) }])
  }
}

function located(all: (Place & { message: string })[]): Problem {
  const faults = all.sort((a, b) => a.line - b.line).slice(0, MOST_FAULTS)
  const text = faults.map(({ message }) => message).join('\n')
  return new Problem('invalid', 'problem.verbatim', { text }, { field: 'file', details: { faults } })
}
