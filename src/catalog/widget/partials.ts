import { z } from 'zod'
import { SIZES, type Size } from '../../arrangement/layouts.js'
import type { PartialText } from '../../mustache/index.js'
import { START } from '../../text/file-error.js'
import { splitFrontMatter } from '../../text/front-matter.js'
import { nearest } from '../../text/nearest.js'
import { checkYaml, FileError, readYaml, type YamlFile } from '../../text/yaml.js'
import { readText, type SourceFile } from '../files.js'
import { type Findings, noting, raise } from '../findings.js'
import { readTemplate, type Sources, templateFiles, withoutExtension } from '../templates.js'
import type { Options } from '../types.js'
import type { Lineage } from './lineage.js'

export const SNIPPETS = 'snippets/'

export interface Partials {
  /** Its own templates, and layouts/parts/. */
  sources: Sources
  /** The template of each size that has one. */
  bySize: Map<Size, string>
  /** The front matter of each snippet. */
  snippets: Map<string, YamlFile<Options> & { file: string }>
}

export function readPartials(lineage: Lineage, layouts: Sources): Partials {
  const sources = new Map([...layouts].filter(([name]) => name.startsWith('parts/')))
  const snippets: Partials['snippets'] = new Map()
  const faults: Findings = []
  for (const [name, file] of templateFiles(lineage.files).filter(([name]) => !/^(templates|assets)\//.test(name))) {
    noting(faults, () => {
      if (!name.startsWith(SNIPPETS)) return sources.set(name, readTemplate(file))
      const { text, matter } = readSnippet(file)
      snippets.set(name.slice(SNIPPETS.length), { ...matter, file: file.path })
      return sources.set(name, text)
    })
  }
  raise(faults)

  const bySize = partialsBySize(lineage, sources)
  if (bySize.size === 0 && snippets.size === 0) {
    const fix = 'Add default.mustache, or name a template for each size under "partials:".'
    throw new FileError(lineage.own.file, START, 'This widget has no partial.', fix, 'missing-partial')
  }
  return { sources, bySize, snippets }
}

function readSnippet(file: SourceFile): { text: PartialText; matter: YamlFile<Options> } {
  const { matter = '', matterLine, body, bodyLine } = splitFrontMatter(readText(file))
  // A comment takes the front matter's place, so that errors give the lines of the file.
  const filler = bodyLine > 1 ? `{{!${'\n'.repeat(bodyLine - 2)}}}\n` : ''
  const yaml = readYaml(matter, file.path, { firstLine: matterLine })
  return {
    text: readTemplate(file, filler + body),
    matter: checkYaml(z.record(z.string(), z.unknown()), yaml, file.path),
  }
}

function partialsBySize({ folders }: Lineage, sources: Sources): Map<Size, string> {
  const bySize = new Map<Size, string>()
  for (const { value, files, file, locate } of folders) {
    const partials = value.partials ?? (files.has('default.mustache') ? { default: 'default' } : {})
    for (const [key, given] of Object.entries(partials)) {
      if (sources.has(withoutExtension(given))) continue
      const near = nearest(given, sources.keys())
      const fix = near ? `Did you mean "${near}"?` : "Add it to the widget's folder."
      throw new FileError(
        file,
        locate(['partials', key]),
        `There is no ${withoutExtension(given)}.mustache.`,
        fix,
        'missing-partial',
      )
    }
    for (const size of SIZES) {
      const name = partials[size] ?? partials.default
      if (name !== undefined) bySize.set(size, withoutExtension(name))
    }
  }
  return bySize
}
