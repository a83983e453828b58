import { localeFor } from '../../language/locale.js'
import { flatten } from '../../language/messages.js'
import { names } from '../../mustache/index.js'
import { type Findings, noting } from '../findings.js'
import { type Stage, sampleOptions, sampleView } from '../sample-view.js'
import type { Definition, Finding } from '../types.js'
import { type Partials, SNIPPETS } from '../widget/partials.js'
import { findUnsupplied } from './names.js'
import { ANYTHING, type Candidates, type Miss } from './values.js'

export interface Site {
  icons: Record<string, string>
  /** The names of the widgets that can be embedded. */
  widgets: string[]
}

const INLINE_CODE =
  /<style[\s>]|<script(?![^>]*\s(?:src=|type="application\/))[\s>]|(?<=<\w[^<>]{0,500}\s)on(?:click|change|input|submit|load|error|key\w+|mouse\w+)=/gi

/** Renders every size and snippet from the sample data, and reads the branches that the sample does not take. */
export function checkTemplates(definition: Definition, partials: Partials, site: Site): Finding[] {
  const stage = { locale: localeFor('en'), icons: site.icons, base: '', path: definition.assetsPath }
  const entries = [...partials.bySize.values(), ...[...partials.snippets.keys()].map((name) => SNIPPETS + name)]
  // With no sample, nothing that `load` returns is known, and a built-in name that is near is so by chance.
  const unsampled = definition.controller?.load && samplesOf(definition).every((data) => Object.keys(data).length === 0)
  const advise = (miss: Miss, near?: string): string =>
    near && !(unsampled && miss.key === miss.path[0]) ? `Did you mean "${near}"?` : adviceFor(definition, miss)
  return [
    ...renderSamples(definition, stage),
    ...findUnsupplied(partials.sources, entries, supplied(definition, stage, site), advise),
    ...[...partials.sources.values()].flatMap(({ source, file }) => [
      ...inlineCode(source, file),
      ...unformatted(definition, source, file),
    ]),
  ]
}

function renderSamples(definition: Definition, stage: Stage): Finding[] {
  const findings: Findings = []
  for (const use of definition.options.find(({ name }) => name === 'use')?.choices ?? [undefined]) {
    const options = sampleOptions(definition, use)
    for (const size of new Set([...definition.sizes, 'full' as const])) {
      for (const data of samplesOf(definition)) {
        noting(findings, () =>
          definition.partial(size, options)({ ...sampleView(definition, size, options, stage), ...data }),
        )
      }
    }
  }
  return findings
}

function supplied(definition: Definition, stage: Stage, { widgets }: Site): Candidates {
  const view = sampleView(definition, 'full', sampleOptions(definition), stage)
  const builtIn = {
    ...view,
    params: ANYTHING,
    pages: ANYTHING,
    form: { notice: '', error: '', errors: ANYTHING, values: ANYTHING, action: view.actions },
    widgets: Object.fromEntries(widgets.map((name) => [name, ''])),
  }
  // The sample stands for what `load` returns, so without one it supplies nothing.
  return definition.controller?.load ? [builtIn, ...samplesOf(definition)] : [builtIn]
}

function samplesOf({ sample }: Definition): object[] {
  return [sample.full, sample.empty, ...sample.others]
}

function adviceFor({ options, controller }: Definition, { path, key }: Miss): string {
  const option = options.find(({ name }) => name === key)
  if (option?.type === 'secret') return 'A secret never reaches a partial. Use it in the controller.'
  if (option && key === path[0]) return `For the option, write "this_config.${key}".`
  const advice = new Map([
    ['t', 'Add the message to messages/en.yml.'],
    ['icon', 'Use the name of a Lucide icon.'],
    ['actions', "Add it to the controller's actions."],
    ['widgets', 'Use a name from "mullion widget list".'],
    ['this_config', 'Add it to the options in definition.yml.'],
  ]).get(path[0] ?? '')
  return (
    advice ?? `Return it from load()${controller?.load ? '' : ' in controller.ts'}, and give it a value in sample.yml.`
  )
}

function inlineCode(source: string, file: string): Finding[] {
  return [...source.matchAll(INLINE_CODE)].map(({ index }) => {
    const lines = source.slice(0, index).split('\n')
    const place = { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 }
    return {
      code: 'inline-code',
      ...place,
      reason: 'Browsers refuse inline scripts and styles on this site.',
      fix: 'Move it to client.ts or style.css.',
    }
  })
}

function unformatted(definition: Definition, source: string, file: string): Finding[] {
  const messages = flatten(definition.words('en').messages, 't.')
  return names(source)
    .filter(({ name, kind }) => kind === 'variable' && /\{\s*\w+\s*[,}]/.test(messages.get(name) ?? ''))
    .map(({ name, line, column }) => {
      const fix = `Call t('${name.slice(2)}', values) in the controller, and return the text.`
      return { code: 'unformatted-message', file, line, column, reason: `The message "${name}" needs values.`, fix }
    })
}
