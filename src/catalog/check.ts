import { dirname } from 'node:path'
import { nearest } from '../text/nearest.js'
import { findMisnamed } from './check/file-names.js'
import { checkMessages } from './check/messages.js'
import { checkTemplates, type Site } from './check/templates.js'
import { listFiles, within } from './files.js'
import { distinct, type Findings, noting } from './findings.js'
import { readLayoutTemplates } from './layouts.js'
import { widgetFolders } from './load.js'
import type { Sources } from './templates.js'
import type { Catalog, Definition, Finding } from './types.js'
import { type Lineage, readLineage } from './widget/lineage.js'
import { readPartials } from './widget/partials.js'
import { readSample } from './widget/sample.js'
import { isMessageFile, readMessages } from './widget/words.js'

/** All that is wrong with a site's catalogue, or with the widgets in `only`: what loading found, and what it lets pass. */
export function checkCatalog(folder: string, catalog: Catalog, icons: Site['icons'], only?: string[]): Finding[] {
  const tree = listFiles(folder, [])
  const folders = widgetFolders(tree)
  const layouts = readLayoutTemplates(within(tree, 'layouts'), [])
  const site = { icons, widgets: [...catalog.widgets.keys()] }
  const findings: Findings = only ? [] : [...catalog.findings]

  for (const name of only ?? folders.keys()) {
    const definition = catalog.widgets.get(name) ?? catalog.disabled.get(name)
    findings.push(...(catalog.broken.get(name) ?? []))
    if (!definition) continue
    noting(findings, () => {
      const lineage = readLineage(name, folders)
      const places = new Set([...lineage.files.values()].map(({ path }) => dirname(path)))
      findings.push(...catalog.findings.filter(({ file }) => places.has(dirname(file))))
      findings.push(...checkWidget(definition, lineage, layouts, site))
    })
  }
  return distinct(findings)
}

function checkWidget(definition: Definition, lineage: Lineage, layouts: Sources, site: Site): Finding[] {
  const messages = [...lineage.own.files].filter(([key]) => isMessageFile(key))
  const unreadable: Findings = []
  readSample(lineage.files.get('sample.yml'), definition.options, unreadable)
  const sound = messages.filter(([, file]) => noting(unreadable, () => readMessages(file)))
  return [
    ...unreadable,
    ...checkIcon(lineage, site),
    ...findMisnamed(lineage.own.files),
    ...checkTemplates(definition, readPartials(lineage, layouts), site),
    ...sound.flatMap(([, file]) => checkMessages(definition, file)),
  ]
}

function checkIcon({ own: { value, file, locate } }: Lineage, { icons }: Site): Finding[] {
  if (value.icon === undefined || Object.hasOwn(icons, value.icon)) return []
  const near = nearest(value.icon, Object.keys(icons))
  const fix = near ? `Did you mean "${near}"?` : 'Use the name of a Lucide icon.'
  return [{ code: 'unknown-icon', file, ...locate(['icon']), reason: `There is no icon "${value.icon}".`, fix }]
}
