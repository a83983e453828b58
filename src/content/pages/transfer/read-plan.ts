import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { FileError, readYaml } from '../../../text/yaml.js'
import { splitDatedName } from '../text/dates.js'
import { splitName } from '../text/names.js'
import { type Folder, openFolder, reasonOf } from './folder.js'
import { planJekyll } from './jekyll.js'
import { MANIFEST, planExport } from './manifest.js'
import { keysIn, type Plan, splitExtension } from './plan.js'
import { planRuhoh } from './ruhoh.js'

export type Generator = 'ruhoh' | 'jekyll'

export interface FolderPlan extends Plan {
  folder: Folder
  kind: Generator | 'Mullion'
}

const CONFIGS: Record<Generator, string[]> = {
  jekyll: ['_config.yml', '_config.yaml', '_config.toml', 'config.yml'],
  ruhoh: ['config.yml', 'config.yaml', 'config.json', '_config.yml'],
}

/** An export of Mullion's own is known by its manifest, whatever `from` says. */
export function readPlan(path: string, now: Date, from?: Generator): FolderPlan {
  const exported = existsSync(join(path, MANIFEST))
  const folder = openFolder(path, exported)
  const kind = exported ? 'Mullion' : (from ?? generatorOf(folder))
  const plan = kind === 'Mullion' ? planExport(folder) : planSite(folder, kind, now)
  return { ...plan, folder, kind }
}

function generatorOf({ sources, read }: Folder): Generator {
  const has = (pattern: RegExp): boolean => sources.some((source) => pattern.test(source))
  if (sources.some((source) => CONFIGS.ruhoh.includes(source) && read(source).includes('RuhohSpec'))) return 'ruhoh'
  if (has(/^_config\.(ya?ml|toml)$|(^|\/)_(posts|drafts|layouts)\//)) return 'jekyll'
  if (has(/^config\.(ya?ml|json)$|^_root\//)) return 'ruhoh'
  return sources.some((source) => !splitName(source).folder && splitDatedName(splitExtension(source).stem).date)
    ? 'jekyll'
    : 'ruhoh'
}

function planSite(folder: Folder, generator: Generator, now: Date): Plan {
  const planWith = (files: Folder, config: Record<string, unknown>): Plan =>
    generator === 'jekyll' ? planJekyll(files, config, now) : planRuhoh(files, config)
  const source = CONFIGS[generator].find((name) => folder.sources.includes(name))
  if (!source) return planWith(folder, {})
  const rest = { ...folder, sources: folder.sources.filter((other) => other !== source) }
  try {
    if (source.endsWith('.toml'))
      throw new FileError(source, { line: 1, column: 1 }, 'TOML is not read.', 'Write it as _config.yml.')
    const text = folder.read(source).replace(/^---\s*$(?![\s\S]*\S)/m, '')
    return planWith(rest, keysIn(readYaml(text, source, { duplicateKeys: true }).value))
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    // What it excludes is unknown, so nothing is published until it can be read.
    const plan = planWith(rest, {})
    const reason = `${reasonOf(error)} Until it can be read, new pages are imported as drafts: mend it and import again.`
    return { ...plan, undecided: true, notes: [{ kind: 'skipped', source, reason }, ...plan.notes] }
  }
}
