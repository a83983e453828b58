import { z } from 'zod'
import { suggest } from '../../text/nearest.js'
import { FileError, type YamlFile } from '../../text/yaml.js'
import { keyword, Switch, whole } from '../typed.js'
import { OPTION_TYPES, type OptionSpec } from '../types.js'
import { readDefault } from './defaults.js'
import { LONGEST, MOST_ITEMS } from './value.js'

const Choice = z.preprocess((given) => (typeof given === 'number' ? String(given) : given), z.string().min(1).max(200))

export const DeclaredOption = z.strictObject({
  name: z
    .string()
    .regex(/^[a-z][a-z0-9_]{0,39}$/, 'Use up to 40 small letters, digits and _, starting with a letter')
    .refine((name) => name !== 'enabled' && !(name in {}), 'This name is reserved; choose another'),
  type: keyword(OPTION_TYPES, { color: 'colour' }).optional(),
  label: z.string().max(200).optional(),
  description: z.string().max(1000).optional(),
  default: z.unknown().optional(),
  list: Switch.optional(),
  min: whole().optional(),
  max: whole().optional(),
  max_items: whole(z.int().min(1).max(1000)).optional(),
  choices: z
    .union(
      [z.array(Choice).min(1).max(1000), z.record(z.string(), Choice)],
      'Write a list, such as [one, two], or "value: Label" lines',
    )
    .optional(),
  required: Switch.optional(),
  personal: Switch.optional(),
  admin_only: Switch.optional(),
  sent_to: z.array(z.string()).optional(),
  css: z
    .string()
    .regex(/^--[a-z][\w-]*$/i, 'Write a custom property, such as --tint')
    .optional(),
})

type Declared = z.output<typeof DeclaredOption>
type Source = Pick<YamlFile, 'locate'> & { file: string }
type Refuse = (key: keyof Declared, reason: string, fix: string) => never

const AS_CSS = ['colour', 'integer', 'boolean', 'choice', 'string']
const SINGLE = ['secret', 'template']

/** The inherited options with the declared ones added. One of the same name changes only the keys that it gives. */
export function declareOptions(inherited: OptionSpec[], declared: Declared[], { file, locate }: Source): OptionSpec[] {
  const specs = new Map(inherited.map((spec) => [spec.name, spec]))
  const names = [...new Set([...inherited, ...declared].map(({ name }) => name))]
  for (const [index, option] of declared.entries()) {
    const refuse: Refuse = (key, reason, fix) => {
      throw new FileError(file, locate(['options', index, key]), reason, fix, 'invalid-option')
    }
    if (declared.findIndex(({ name }) => name === option.name) < index) {
      refuse('name', `The option "${option.name}" appears twice.`, 'Keep one of them.')
    }
    const stranger = option.sent_to?.find((name) => !names.includes(name))
    if (stranger) refuse('sent_to', `There is no option "${stranger}".`, suggest(stranger, names))

    const spec = specOf(option, specs.get(option.name), refuse)
    requireSense(spec, refuse)
    if ('default' in option)
      spec.default = readDefault(spec, option.default, file, locate(['options', index, 'default']))
    specs.set(spec.name, spec)
  }
  return [...specs.values()]
}

function specOf(option: Declared, known: OptionSpec | undefined, refuse: Refuse): OptionSpec {
  const { default: _, max_items, admin_only, sent_to, choices, type: given, ...plain } = option
  const type = given ?? known?.type ?? (choices ? 'choice' : impliedType(option.default))
  if (known && (type !== known.type || (option.list ?? known.list) !== known.list)) {
    refuse(
      'type',
      `"${known.name}" is already of the type ${known.type}.`,
      'Leave out "type" and "list", or choose another name.',
    )
  }

  const label = option.name.replaceAll('_', ' ').replace(/^./, (letter) => letter.toUpperCase())
  const usual = {
    type,
    label,
    description: '',
    default: '',
    list: false,
    personal: true,
    adminOnly: type === 'template',
  }
  const spec: OptionSpec = { ...usual, max: LONGEST[type], ...known, ...plain }
  spec.adminOnly = admin_only ?? spec.adminOnly
  spec.sentTo = sent_to ?? spec.sentTo
  spec.maxItems = spec.list ? (max_items ?? spec.maxItems ?? MOST_ITEMS) : undefined
  if (choices) spec.choices = Array.isArray(choices) ? choices : Object.keys(choices)
  if (choices && !Array.isArray(choices)) spec.choiceLabels = choices
  if (!known || (choices && !spec.choices?.includes(String(known.default)))) spec.default = emptyValue(spec)
  return spec
}

function impliedType(value: unknown): OptionSpec['type'] {
  if (typeof value === 'boolean') return 'boolean'
  return typeof value === 'number' ? 'integer' : 'string'
}

function emptyValue({ type, list, choices }: OptionSpec): unknown {
  if (list) return []
  if (type === 'integer') return null
  return type === 'boolean' ? false : (choices?.[0] ?? '')
}

function requireSense({ type, list, choices, min, max, css, sentTo }: OptionSpec, refuse: Refuse): void {
  if (type === 'choice' && !choices?.length)
    refuse('type', 'A choice has nothing to choose from.', 'Add "choices: [one, two]".')
  if (type !== 'choice' && choices) refuse('choices', `The type ${type} has no choices.`, 'Write "type: choice".')
  if (min !== undefined && max !== undefined && min > max)
    refuse('min', `"min" is over the "max" of ${max}.`, 'Lower it.')
  if (list && SINGLE.includes(type)) refuse('list', `A ${type} cannot be a list.`, 'Remove "list".')
  if (sentTo && type !== 'secret')
    refuse('sent_to', 'Only a secret is sent somewhere.', 'Write "type: secret", or remove this.')
  if (css && (list || !AS_CSS.includes(type))) {
    refuse('css', 'This option cannot be a CSS property.', `Use a single ${AS_CSS.join(', ')}.`)
  }
}
