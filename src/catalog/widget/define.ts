import { SIZES, type Size } from '../../arrangement/layouts.js'
import type { Template } from '../../mustache/index.js'
import type { Config } from '../config.js'
import type { Files } from '../files.js'
import type { Findings } from '../findings.js'
import { cssProperties } from '../options/css.js'
import { compiler, type Sources } from '../templates.js'
import type { Asset, Definition, Origin } from '../types.js'
import { buildCode } from './code.js'
import { inherited, type Lineage } from './lineage.js'
import { readOptions, readSnippetDefaults } from './options.js'
import { type Partials, readPartials, SNIPPETS } from './partials.js'
import { readSample } from './sample.js'
import { readWords } from './words.js'

/** What all the widgets of one site are read against. */
export interface Surroundings {
  tree: Files
  layouts: Sources
  config: Config
  /** Takes the faults that do not cost the widget. */
  findings: Findings
}

const NEAREST: Record<Size, Size[]> = {
  small: ['small', 'tall', 'wide', 'full'],
  wide: ['wide', 'full', 'small', 'tall'],
  tall: ['tall', 'full', 'small', 'wide'],
  full: ['full', 'tall', 'wide', 'small'],
}

/** Reads one widget. A fault that leaves it unusable is thrown, as a FileError or a TemplateError. */
export async function defineFrom(
  lineage: Lineage,
  surroundings: Surroundings,
): Promise<{ definition: Definition; assets: Map<string, Asset> }> {
  const { tree, layouts, config, findings } = surroundings
  const { name, files, value } = lineage.own
  const partials = readPartials(lineage, layouts)
  const options = readOptions(lineage, partials)
  const snippetDefaults = readSnippetDefaults(partials, options)
  const described = {
    defaults: {
      ...Object.fromEntries(options.map((spec) => [spec.name, spec.default])),
      ...config.defaultsOf(name, options),
    },
    words: readWords(lineage, options, findings),
  }
  const sampleFile = lineage.files.get('sample.yml')
  // Only previews need the sample, so a bundled one is not read until then.
  let sample = sampleFile?.bundled ? undefined : readSample(sampleFile, options, findings)
  const { assets, ...code } = await buildCode(tree, lineage, findings)

  const definition: Definition = {
    name,
    icon: inherited(lineage, 'icon') ?? 'puzzle',
    sizes: SIZES.filter((size) => partials.bySize.size === 0 || partials.bySize.has(size)),
    owners: inherited(lineage, 'supported_owners') ?? ['site', 'group', 'user'],
    options,
    origin: originOf(files),
    extends: value.extends,
    partial: partialChooser(partials),
    snippetDefaults: (use) => snippetDefaults.get(use) ?? {},
    frame: inherited(lineage, 'frame') ?? true,
    cache: inherited(lineage, 'cache') ?? true,
    refresh: inherited(lineage, 'refresh'),
    cssProperties: (values) => cssProperties(options, values),
    get sample() {
      sample ??= readSample(sampleFile, options, [])
      return sample
    },
    ...described,
    ...code,
  }
  return { definition, assets }
}

export function originOf(files: Files): Origin {
  const all = [...files.values()]
  if (all.every(({ bundled }) => bundled)) return 'bundled'
  return all.some(({ bundled, replaces }) => bundled || replaces) ? 'overridden' : 'site'
}

function partialChooser({ sources, bySize, snippets }: Partials): Definition['partial'] {
  const template = compiler(sources)
  const [firstSnippet] = snippets.keys()
  return (size, { use }) => {
    const sized = NEAREST[size].map((each) => bySize.get(each)).find(Boolean)
    const name = typeof use === 'string' && snippets.has(use) ? SNIPPETS + use : (sized ?? SNIPPETS + firstSnippet)
    return template(name) as Template
  }
}
