import type { OptionSpec, Options } from '../../../catalog/types.js'
import { digest } from '../../../render/fingerprint.js'
import type { Form } from '../../forms.js'
import type { Editor, ExplainedWidget } from '../editor.js'

/** All that is known of a widget whose definition is missing. */
const TITLE: OptionSpec = {
  name: 'title',
  type: 'string',
  list: false,
  label: '',
  description: '',
  default: '',
  personal: true,
  adminOnly: false,
}

export function specsOf({ portal }: Editor, { name }: ExplainedWidget): OptionSpec[] {
  return portal.catalog.widgets.get(name)?.options ?? [TITLE]
}

/**
 * What the person changed, with `null` for a reset. Each field comes with a digest of what it was drawn with, so an
 * option that was left alone is never sent: it goes on following the default, and overwrites nobody.
 */
export function typedOptions(specs: OptionSpec[], form: Form): Options {
  const options: Options = {}
  for (const spec of specs) {
    const { name } = spec
    const drawn = form[`was.${name}`]
    if (drawn === undefined || form[`keep.${name}`] === 'theirs') continue
    const text = asText(form[fieldName(spec)])
    if (form[`reset.${name}`]) options[name] = null
    else if (digest(text) !== drawn) options[name] = text
  }
  return options
}

export function fieldName({ name, type }: OptionSpec): string {
  return `${type === 'secret' ? 'secret' : 'option'}.${name}`
}

/** A value as its field holds it: a list has an item a line, and a box that is not ticked holds nothing. */
export function asText(value: unknown): string {
  return [value === false ? '' : (value ?? '')].flat().join('\n').replace(/\r\n?/g, '\n')
}
