import { newId } from '../ids.js'
import type { Size } from '../kit/controller.js'
import type { Locale } from '../language/locale.js'
import { publicOptions } from './options.js'
import type { Definition, Options } from './types.js'

export interface Stage {
  locale: Locale
  icons: Record<string, string>
  base: string
  /** The URL of the widget's assets. */
  path: string
}

/** The options that a widget's sample is drawn with, for the snippet `use` or else the sample's own. */
export function sampleOptions(definition: Definition, use?: string): Options {
  const { defaults, sample } = definition
  const chosen = { ...sample.options, ...(use && { use }) }
  return publicOptions(definition, {
    ...defaults,
    ...definition.snippetDefaults(chosen.use ?? defaults.use),
    ...chosen,
  })
}

/** The names that every partial has, with made-up values: a widget of a sample group, seen by its admin. */
export function sampleView(
  definition: Definition,
  size: Size,
  options: Options,
  stage: Stage,
): Record<string, unknown> {
  const { locale, icons, base, path } = stage
  const words = definition.words(locale.language)
  const owner = { kind: 'group', name: 'sample', title: locale.t('widget.sample_owner'), url: '#' }
  return {
    widget: { id: `sample-${newId()}`, title: options.title || words.title, size, options, owner },
    this_config: options,
    this_path: path,
    current_user: { id: 'sample', username: 'sam', name: 'Sam', admin: false, url: '#' },
    t: words.messages,
    icon: icons,
    base,
    may: { view: true, signedIn: true, member: true, edit: true },
    edit_url: '#',
    params: {},
    form: {},
    actions: Object.fromEntries(Object.keys(definition.controller?.actions ?? {}).map((name) => [name, '#'])),
  }
}
