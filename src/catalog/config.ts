import { z } from 'zod'
import { suggest } from '../text/nearest.js'
import { checkYaml, FileError, readYaml, type YamlFile } from '../text/yaml.js'
import { readText, type SourceFile } from './files.js'
import { type Findings, noting } from './findings.js'
import { readDefaults } from './options/defaults.js'
import { Switch } from './typed.js'
import type { OptionSpec, Options } from './types.js'

/** The `widgets:` block of the site's config.yml. A fault costs only the value that has it. */
export interface Config {
  isEnabled(widget: string): boolean
  defaultsOf(widget: string, options: OptionSpec[]): Options
}

const Widgets = z.record(z.string(), z.unknown()).nullish()
const Entry = z.preprocess(
  (given) => (typeof given === 'object' ? (given ?? {}) : { enabled: given }),
  z.looseObject({ enabled: Switch.default(true) }),
)

export function readConfig(source: SourceFile | undefined, known: string[], findings: Findings): Config {
  const yaml = source && noting(findings, () => readYaml(readText(source), source.path))
  if (!source || !yaml) return { isEnabled: () => true, defaultsOf: () => ({}) }

  const file = source.path
  noting(findings, () => checkYaml(z.strictObject({ widgets: Widgets }), yaml, file))
  const widgets = z.object({ widgets: Widgets }).safeParse(yaml.value).data?.widgets ?? {}
  const entries = new Map(
    Object.keys(widgets).map((name) => [name, noting(findings, () => readEntry(name, known, yaml, file))]),
  )
  return {
    isEnabled: (widget) => entries.get(widget)?.enabled ?? true,
    defaultsOf(widget, options) {
      const { enabled: _, ...given } = entries.get(widget) ?? {}
      return readDefaults(options, given, { file, locate: yaml.locate, path: ['widgets', widget] }, findings)
    },
  }
}

function readEntry(name: string, known: string[], yaml: YamlFile, file: string): z.output<typeof Entry> | undefined {
  if (!known.includes(name)) {
    const place = yaml.locate(['widgets', name], 'key')
    throw new FileError(file, place, `There is no widget "${name}".`, suggest(name, known), 'unknown-widget')
  }
  return checkYaml(z.object({ widgets: z.object({ [name]: Entry }) }), yaml, file).value.widgets[name]
}
