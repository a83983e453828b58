import { z } from 'zod'
import { checkYaml, readYaml } from '../../text/yaml.js'
import { readText, type SourceFile } from '../files.js'
import { type Findings, noting } from '../findings.js'
import { readDefaults } from '../options/defaults.js'
import type { OptionSpec, Sample } from '../types.js'

const Data = z.preprocess((given) => given ?? {}, z.record(z.string(), z.unknown()))
const SampleFile = z.strictObject({
  options: Data.default({}),
  full: Data.default({}),
  empty: Data.default({}),
  others: z.array(Data).default([]),
})

/** Only previews need sample.yml, so a fault in it does not cost the widget. */
export function readSample(source: SourceFile | undefined, specs: OptionSpec[], findings: Findings): Sample {
  const yaml =
    source && noting(findings, () => checkYaml(SampleFile, readYaml(readText(source), source.path), source.path))
  if (!source || !yaml) return { options: {}, full: {}, empty: {}, others: [] }
  const place = { file: source.path, locate: yaml.locate, path: ['options'] }
  return { ...yaml.value, options: readDefaults(specs, yaml.value.options, place, findings) }
}
