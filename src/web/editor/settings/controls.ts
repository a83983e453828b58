import type { OptionSpec, OptionType } from '../../../catalog/types.js'
import type { Attributes } from '../../../render/attributes.js'

const UNCHECKED = { dir: 'ltr', autocapitalize: 'off', spellcheck: 'false' }

const INPUTS: Partial<Record<OptionType, Attributes>> = {
  integer: { type: 'number', step: 1 },
  url: { inputmode: 'url', ...UNCHECKED },
  date: { type: 'date' },
  colour: { placeholder: '#rrggbb', ...UNCHECKED },
  secret: { type: 'password', autocomplete: 'new-password' },
  time_zone: { list: 'edit-zones', ...UNCHECKED },
}
const LONG: OptionType[] = ['text', 'markdown', 'template']
const MOST_ROWS = 14

/** Which control of editor/option.mustache an option takes, holding `text`. */
export function controlFor(
  spec: OptionSpec,
  text: string,
  labels: Record<string, string>,
): { attributes?: Attributes } & Record<string, unknown> {
  const { type, list, choices = [], min, max } = spec
  if (type === 'choice') {
    const chosen = text.split('\n')
    const entries = choices.map((value) => ({ value, words: labels[value] ?? value, chosen: chosen.includes(value) }))
    return { [list ? 'boxes' : 'select']: { entries } }
  }
  if (list || LONG.includes(type)) {
    const rows = Math.min(Math.max(text.split('\n').length + 1, list ? 3 : 6), MOST_ROWS)
    return {
      area: true,
      attributes: { rows, dir: 'auto', ...(type === 'url' || type === 'template' ? UNCHECKED : {}) },
    }
  }
  if (type === 'boolean') return { box: { ticked: text === 'true' } }
  return {
    input: true,
    swatch: type === 'colour' && { colour: /^#[\da-f]{6}$/i.test(text) ? text : '#808080' },
    attributes: {
      type: 'text',
      dir: 'auto',
      autocomplete: 'off',
      ...INPUTS[type],
      ...(type === 'integer' ? { min, max } : {}),
    },
  }
}
