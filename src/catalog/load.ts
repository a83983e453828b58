import type { Logger } from 'pino'
import { ROW_SIZES } from '../arrangement/layouts.js'
import { START } from '../text/file-error.js'
import { withBundler } from './code/bundle.js'
import { readConfig } from './config.js'
import { type Files, listFiles, siteFile, within } from './files.js'
import { describeFinding, distinct, type Findings, findingsOf } from './findings.js'
import { readLayouts, readLayoutTemplates } from './layouts.js'
import { compiler } from './templates.js'
import type { Asset, Catalog, Definition, Finding } from './types.js'
import { hashOf } from './widget/assets.js'
import { defineFrom, type Surroundings } from './widget/define.js'
import { readLineage } from './widget/lineage.js'

export type Log = Pick<Logger, 'error' | 'warn'>

/** Reads the bundled widgets and layouts, and over them those in the site's folder. A faulty file is logged, never thrown. */
export async function loadCatalog(folder: string, log?: Log): Promise<Catalog> {
  const findings: Findings = []
  const tree = listFiles(folder, findings)
  const version = versionOf(folder, tree)
  const folders = widgetFolders(tree)
  findings.push(...findMisspeltYaml(folder, tree))
  const config = readConfig(siteFile(folder, 'config.yml'), [...folders.keys()], findings)
  const layouts = readLayouts(within(tree, 'layouts'), findings)
  const sources = readLayoutTemplates(within(tree, 'layouts'), findings)
  const template = compiler(sources)
  const widgets = await withBundler(() => readWidgets(folders, { tree, layouts: sources, config, findings }))

  const catalog: Catalog = {
    version,
    ...widgets,
    findings: distinct(findings),
    layouts,
    rows: Object.fromEntries(Object.keys(ROW_SIZES).map((kind) => [kind, template(`rows/${kind}`)])) as Catalog['rows'],
    chrome: { header: template('header'), footer: template('footer') },
    template,
  }
  if (log) report(catalog, log)
  return catalog
}

/** Differs whenever a file that the catalogue reads has been saved, added or removed. */
export function versionOf(folder: string, tree: Files = listFiles(folder, [])): string {
  const files = [...tree.values(), siteFile(folder, 'config.yml')]
  return hashOf(files.map((file) => `${file?.path} ${file?.stamp}`))
}

/** Also of those that are disabled or broken. */
export function widgetNames({ widgets, disabled, broken }: Catalog): string[] {
  return [...widgets.keys(), ...disabled.keys(), ...broken.keys()].sort()
}

/** The files of each folder in widgets/, by the folder's name. */
export function widgetFolders(tree: Files): Map<string, Files> {
  const names = new Set([...tree.keys()].flatMap((key) => /^widgets\/([^/]+)\//.exec(key)?.[1] ?? []))
  return new Map([...names].sort().map((name) => [name, within(tree, `widgets/${name}`)]))
}

async function readWidgets(
  folders: Map<string, Files>,
  surroundings: Surroundings,
): Promise<Pick<Catalog, 'widgets' | 'disabled' | 'broken' | 'assets'>> {
  const read = async (name: string): ReturnType<typeof defineFrom> =>
    defineFrom(readLineage(name, folders), surroundings)
  const outcomes = await Promise.all(
    [...folders.keys()].map(async (name) => [name, await read(name).catch(findingsOf)] as const),
  )

  const widgets = new Map<string, Definition>()
  const disabled = new Map<string, Definition>()
  const broken = new Map<string, Finding[]>()
  const assets = new Map<string, Asset>()
  for (const [name, outcome] of outcomes) {
    if (Array.isArray(outcome)) broken.set(name, outcome)
    else if (!surroundings.config.isEnabled(name)) disabled.set(name, outcome.definition)
    else {
      widgets.set(name, outcome.definition)
      for (const [key, asset] of outcome.assets) assets.set(key, asset)
    }
  }
  return { widgets, disabled, broken, assets }
}

/** Such a file would be passed over in silence. */
function findMisspeltYaml(folder: string, tree: Files): Finding[] {
  const files = [siteFile(folder, 'config.yaml'), ...within(tree, 'layouts').values()]
  return files.flatMap((file) => {
    if (!file?.path.endsWith('.yaml')) return []
    return {
      code: 'misnamed-file',
      file: file.path,
      ...START,
      reason: 'Nothing reads this file.',
      fix: 'End its name with .yml.',
    }
  })
}

function report({ broken, findings }: Catalog, log: Log): void {
  for (const [widget, faults] of broken) {
    for (const fault of faults) log.error({ widget }, `The widget ${widget} is broken: ${describeFinding(fault)}`)
  }
  for (const finding of findings) log.warn(describeFinding(finding))
}
