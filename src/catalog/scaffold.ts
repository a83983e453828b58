import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { suggest } from '../text/nearest.js'
import { listFiles } from './files.js'
import { widgetFolders } from './load.js'
import { WIDGET_NAME } from './widget/lineage.js'

/** The controller is kept as text, so that the build does not compile it. */
const STARTER = [
  'definition.yml',
  'default.mustache',
  'controller.ts.txt',
  'style.css',
  'sample.yml',
  'messages/en.yml',
]

/** Writes a working widget into the site's folder, and gives the paths of its files. It never replaces one. */
export function scaffoldWidget(folder: string, name: string, parent?: string): string[] {
  requireFreeName(name, parent, [...widgetFolders(listFiles(folder, [])).keys()])
  const title = name.replace(/[_-]+/g, ' ').replace(/^./, (letter) => letter.toUpperCase())
  const files = parent ? { 'definition.yml': `name: "${title}"\nextends: ${parent}\n` } : starterFiles(title)
  return Object.entries(files).map(([file, text]) => {
    const path = join(folder, 'widgets', name, file)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text, { flag: 'wx' })
    return path
  })
}

function requireFreeName(name: string, parent: string | undefined, taken: string[]): void {
  if (!WIDGET_NAME.test(name)) {
    const tidied = name.trim().toLowerCase().replace(/\s+/g, '_')
    const example = WIDGET_NAME.test(tidied) ? tidied : 'tide_times'
    throw new Error(
      `A widget's name has up to 40 small letters, digits, _ and -, and starts with a letter: ${example}.`,
    )
  }
  if (taken.includes(name)) {
    throw new Error(`There is a widget "${name}" already. Choose another name, with --extends ${name} to build on it.`)
  }
  if (parent !== undefined && !taken.includes(parent))
    throw new Error(`There is no widget "${parent}". ${suggest(parent, taken)}`)
}

function starterFiles(title: string): Record<string, string> {
  const read = (file: string): string => readFileSync(new URL(`./scaffold/${file}`, import.meta.url), 'utf8')
  return Object.fromEntries(STARTER.map((file) => [file.replace(/\.txt$/, ''), read(file).replace('TITLE', title)]))
}
