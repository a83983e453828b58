import { z } from 'zod'
import { START } from '../../text/file-error.js'
import { nearest, suggest } from '../../text/nearest.js'
import { checkYaml, FileError, readYaml, type YamlFile } from '../../text/yaml.js'
import { type Files, readText } from '../files.js'
import { DeclaredOption } from '../options/declared.js'
import { keyword, Switch, whole, withoutEmptyKeys } from '../typed.js'

export const WIDGET_NAME = /^[a-z][a-z0-9_-]{0,39}$/
const DEFINITION = 'definition.yml'

const PartialName = z.string().optional()

const DefinitionFile = z.strictObject({
  name: z.string().trim().min(1).max(200),
  description: z.string().trim().max(1000).optional(),
  icon: z.string().optional(),
  extends: z.string().optional(),
  partials: z
    .strictObject({ small: PartialName, wide: PartialName, tall: PartialName, full: PartialName, default: PartialName })
    .optional(),
  supported_owners: z
    .array(keyword(['site', 'group', 'user']))
    .min(1)
    .optional(),
  frame: Switch.optional(),
  cache: Switch.optional(),
  refresh: whole(z.int().min(5).max(86_400)).optional(),
  options: z.array(DeclaredOption).max(100).optional(),
})

/** One widget's folder, with its definition.yml. */
export interface Folder extends YamlFile<z.output<typeof DefinitionFile>> {
  name: string
  file: string
  files: Files
}

/** A widget's folder, and those that it extends. */
export interface Lineage {
  own: Folder
  /** The furthest ancestor first, and its own last. */
  folders: Folder[]
  /** The files of them all. Of two with one path, the nearer wins. */
  files: Files
}

export function readLineage(name: string, widgets: ReadonlyMap<string, Files>): Lineage {
  const own = readFolder(name, widgets.get(name) ?? new Map())
  const folders = [own]
  for (let child = own; child.value.extends !== undefined; folders.unshift(child)) {
    const parent = child.value.extends
    const { file, locate } = child
    const refusal = (reason: string, fix: string): FileError =>
      new FileError(file, locate(['extends']), reason, fix, 'invalid-extends')
    const files = widgets.get(parent)
    if (!files) throw refusal(`There is no widget "${parent}".`, suggest(parent, [...widgets.keys()]))
    if (folders.some((folder) => folder.name === parent)) {
      throw refusal(`"${parent}" extends itself through this line.`, 'Extend another widget, or remove the line.')
    }
    child = readFolder(parent, files)
  }
  return { own, folders, files: new Map(folders.flatMap(({ files }) => [...files])) }
}

/** The value that the nearest definition gives for a key. */
export function inherited<Key extends keyof Folder['value']>(
  { folders }: Lineage,
  key: Key,
): Folder['value'][Key] | undefined {
  return folders.findLast(({ value }) => value[key] !== undefined)?.value[key]
}

function readFolder(name: string, files: Files): Folder {
  const source = files.get(DEFINITION)
  if (!source) throw missingDefinition(files)
  const file = source.path
  if (!WIDGET_NAME.test(name)) {
    const fix = 'Rename the folder with up to 40 small letters, digits, _ and -, starting with a letter.'
    throw new FileError(file, START, `A widget cannot be called "${name}".`, fix, 'invalid-name')
  }
  return { name, file, files, ...checkYaml(DefinitionFile, withoutEmptyKeys(readYaml(readText(source), file)), file) }
}

function missingDefinition(files: Files): FileError {
  const misnamed = files.get(nearest(DEFINITION, files.keys()) ?? '')
  const [[key, any] = ['', { path: '' }]] = files
  const file = misnamed?.path ?? `${any.path.slice(0, -key.length)}${DEFINITION}`
  const fix = misnamed ? 'Rename this file.' : 'Add one, with at least the line "name: Its title".'
  return new FileError(file, START, `This widget has no ${DEFINITION}.`, fix, 'missing-file')
}
