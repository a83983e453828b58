import { z } from 'zod'
import { MOST_ROWS } from '../arrangement/edits.js'
import { buildRows, type Layout, type Plan, ROW_KINDS, ROW_SIZES, SIDEBARS, SLOT_NAME } from '../arrangement/layouts.js'
import { START } from '../text/file-error.js'
import { checkYaml, FileError, readYaml, type YamlFile } from '../text/yaml.js'
import { type Files, readText, type SourceFile } from './files.js'
import { type Findings, noting } from './findings.js'
import { readTemplate, type Sources, templateFiles } from './templates.js'
import { keyword, whole, withoutEmptyKeys } from './typed.js'

const SlotName = z.string().regex(SLOT_NAME, 'Use up to 40 small letters, digits and _, starting with a letter')

const LayoutFile = z.strictObject({
  order: whole().default(100),
  rows: z
    .array(z.strictObject({ kind: keyword(ROW_KINDS), slots: z.array(SlotName).optional() }))
    .max(MOST_ROWS)
    .default([]),
  sidebars: keyword(SIDEBARS).default('none'),
})

/** layouts/NAME.yml, in the order in which to offer them. */
export function readLayouts(files: Files, findings: Findings): Map<string, Layout> {
  const layouts = [...files].flatMap(([key, file]) => {
    const name = /^([^/]+)\.yml$/.exec(key)?.[1]
    return (name && firstSound(file, findings, (each) => readLayout(name, each))) || []
  })
  return new Map(layouts.sort((a, b) => a.order - b.order).map(({ name, rows }) => [name, { name, rows }]))
}

export function readLayoutTemplates(files: Files, findings: Findings): Sources {
  return new Map(
    templateFiles(files).flatMap(([name, file]) => {
      const text = firstSound(file, findings, (each) => readTemplate(each))
      return text ? [[name, text]] : []
    }),
  )
}

/** Every page needs these files, so a broken one of the site's gives way to the bundled one. */
function firstSound<T>(file: SourceFile | undefined, findings: Findings, read: (file: SourceFile) => T): T | undefined {
  return file && (noting(findings, () => read(file)) ?? firstSound(file.replaces, findings, read))
}

function readLayout(name: string, file: SourceFile): Layout & { order: number } {
  if (!/^[a-z][a-z0-9_-]{0,39}$/.test(name) || name === 'custom') {
    const fix = 'Rename the file with small letters, digits, _ and -, to anything but "custom".'
    throw new FileError(file.path, START, `A layout cannot be called "${name}".`, fix, 'invalid-name')
  }
  const plan = checkYaml(LayoutFile, withoutEmptyKeys(readYaml(readText(file), file.path)), file.path)
  requireOwnSlots(plan, file.path)
  return { name, order: plan.value.order, rows: buildRows(plan.value) }
}

function requireOwnSlots({ value, locate }: YamlFile<Plan>, file: string): void {
  const closing = buildRows({ rows: [], sidebars: value.sidebars }).flatMap(({ slots }) => slots)
  const taken = new Set(closing.map(({ name }) => name))
  for (const [row, { kind, slots }] of value.rows.entries()) {
    const sizes = ROW_SIZES[kind]
    if (slots && slots.length !== sizes.length) {
      const reason = `A ${kind} row has ${sizes.length} ${sizes.length === 1 ? 'slot' : 'slots'}, not ${slots.length}.`
      throw new FileError(
        file,
        locate(['rows', row, 'slots']),
        reason,
        `Name one for each of: ${sizes.join(', ')}.`,
        'invalid-slot',
      )
    }
    for (const [index, slot] of (slots ?? []).entries()) {
      const place = locate(['rows', row, 'slots', index])
      if (taken.has(slot))
        throw new FileError(file, place, `There is a slot "${slot}" already.`, 'Choose another name.', 'invalid-slot')
      taken.add(slot)
    }
  }
}
