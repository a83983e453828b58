import { join } from 'node:path'
import { loadCatalog } from '../../src/catalog/load.js'
import type { Definition, OptionSpec, Words } from '../../src/catalog/types.js'
import { PACKAGE_ROOT } from '../../src/package-root.js'

export const CATALOGUE_PAGE: string = join(PACKAGE_ROOT, 'docs/catalogue.md')

const INTRODUCTION = `# The bundled widgets

\`npm run catalogue\` writes this page from the definitions in \`widgets/\`.

Every widget also has the option \`title\`. A site can change any default, or turn a widget off, in its \`config.yml\`: see
[widget-reference.md](widget-reference.md#the-cascade). An option that is _not personal_ cannot be changed by a viewer,
for themselves, on a widget that someone else placed.`

const PERMITTED = { view: 'anyone who sees it', member: 'members', edit: 'those who may edit it' }

/** The text of docs/catalogue.md. */
export async function describeCatalogue(): Promise<string> {
  const { widgets, broken } = await loadCatalog(PACKAGE_ROOT)
  if (broken.size > 0) throw new Error(`These widgets are broken: ${[...broken.keys()].join(', ')}.`)
  const definitions = [...widgets.values()]
  const overview = table(
    ['Widget', 'In the gallery', 'Sizes', 'Owners'],
    definitions.map(({ name, words, sizes, owners }) => [
      `[\`${name}\`](#${name})`,
      words('en').title,
      sizes.length === 4 ? 'all' : sizes.join(', '),
      owners.length === 3 ? 'all' : owners.join(', '),
    ]),
  )
  return `${[INTRODUCTION, overview, ...definitions.flatMap(describeWidget)].join('\n\n')}\n`
}

function describeWidget({ name, words, options, controller }: Definition): string[] {
  const english = words('en')
  const rows = options.filter((spec) => spec.name !== 'title').map((spec) => describeOption(spec, english))
  const actions = Object.entries(PERMITTED).flatMap(([permission, who]) => {
    const named = Object.entries(controller?.actions ?? {}).filter(([, action]) => action.permission === permission)
    return named.length > 0 ? `Actions for ${who}: ${named.map(([action]) => code(action)).join(', ')}.` : []
  })
  const optionTable = rows.length > 0 ? table(['Option', 'Type', 'Default', 'Meaning'], rows) : ''
  return [`## ${name}`, english.description, optionTable, actions.join(' ')].filter(Boolean)
}

function describeOption(spec: OptionSpec, words: Words): string[] {
  const { label = '', description = '' } = words.options[spec.name] ?? {}
  const marks = [spec.required && 'Required.', !spec.personal && 'Not personal.', spec.adminOnly && 'Site admins only.']
  const meaning = [`**${label}.**`, description.replace(/[\\`*_[\]<]/g, '\\$&'), ...marks].filter(Boolean).join(' ')
  const given = [spec.default].flat().filter((value) => value !== '' && value !== null)
  return [code(spec.name), describeType(spec), given.map(code).join(', '), meaning]
}

function describeType({ type, list, maxItems, choices, min, max }: OptionSpec): string {
  const range = type === 'integer' ? [min !== undefined && `from ${min}`, max !== undefined && `to ${max}`] : []
  const one = choices?.map(code).join(', ') ?? [type, ...range].filter(Boolean).join(' ')
  return list ? `list of ${one}, up to ${maxItems}` : one
}

/** With its columns lined up, as the formatter would leave it. */
function table(heads: string[], rows: string[][]): string {
  const body = rows.map((cells) => cells.map((cell) => cell.replaceAll('|', '\\|').replace(/\s*\n\s*/g, ' ')))
  const widths = heads.map((head, column) => Math.max(head.length, ...body.map((cells) => cells[column]?.length ?? 0)))
  return [heads, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n')
}

function code(value: unknown): string {
  return `\`${value}\``
}
